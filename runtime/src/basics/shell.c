/* EXECUTE_COMMAND_LINE. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "basics.h"

/* CMDSTAT= values, which are gfortran's. */
enum { CANNOT_START = 1, INVALID_COMMAND = 3 };

/* What the shell exits with if it cannot run a command, or cannot find it. */
enum { NOT_EXECUTABLE = 126, NOT_FOUND = 127 };

/* Starts the command as a grandchild, which nobody has to wait for. Returns as system does. */
static int start_apart(const char *command) {
    pid_t child = fork();
    if (child == 0) {
        pid_t grandchild = fork();
        if (grandchild == 0) {
            execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        }
        _exit(grandchild <= 0);
    }
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0 ? 0 : -1;
}

int32_t fdl_execute_command_line(const char *where, const char *command, int64_t length, int32_t wait, int32_t handled,
                                 int64_t *exit_status, const char **message) {
    char *terminated = fdl_allocate(where, length + 1);
    fdl_string_assign(terminated, length, command, length);
    terminated[length] = '\0';
    fdl_drain_output(); /* so that the command's output follows ours */
    int status = wait ? system(terminated) : start_apart(terminated), failure = 0;
    free(terminated);
    if (status == -1) {
        failure = CANNOT_START;
        *message = "cannot start a shell for the command";
    } else if (wait) {
        *exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
        failure = *exit_status == NOT_EXECUTABLE || *exit_status == NOT_FOUND ? INVALID_COMMAND : 0;
        *message = "the shell cannot find the command, or cannot run it";
    }
    if (failure && !handled) {
        fdl_fail(where, "EXECUTE_COMMAND_LINE: %s", *message);
    }
    return failure;
}
