/* RANDOM_NUMBER and its seed. The state steps as in xoshiro256. Each result is a hash of the whole
 * state, so seeds that differ in one bit differ from the first number on. */
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "basics.h"

/* The seed is the state XOR these digits of pi, so that a seed of zeros is a good one. */
#define FIRST_STATE {0x243f6a8885a308d3, 0x13198a2e03707344, 0xa4093822299f31d0, 0x082efa98ec4e6c89}
static const uint64_t first_state[4] = FIRST_STATE;
static uint64_t state[4] = FIRST_STATE;

static uint64_t rotate(uint64_t x, int bits) { return x << bits | x >> (64 - bits); }

static uint64_t hash(uint64_t x) {
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

static inline uint64_t next_bits(uint64_t state[4]) {
    uint64_t sum = state[0] + rotate(state[1], 13) + rotate(state[2], 29) + rotate(state[3], 47);
    uint64_t shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 45);
    return hash(sum);
}

static float as_float(uint64_t bits) { return (int32_t)(bits >> 40) * 0x1p-24f; }
static double as_double(uint64_t bits) { return (int64_t)(bits >> 11) * 0x1p-53; }

float fdl_random_float(void) { return as_float(next_bits(state)); }
double fdl_random_double(void) { return as_double(next_bits(state)); }

/* A copy of the state can stay in registers. */
void fdl_random_floats(float *first, int64_t count) {
    uint64_t local[4] = {state[0], state[1], state[2], state[3]};
    for (int64_t i = 0; i < count; i++) {
        first[i] = as_float(next_bits(local));
    }
    memcpy(state, local, sizeof state);
}

void fdl_random_doubles(double *first, int64_t count) {
    uint64_t local[4] = {state[0], state[1], state[2], state[3]};
    for (int64_t i = 0; i < count; i++) {
        first[i] = as_double(next_bits(local));
    }
    memcpy(state, local, sizeof state);
}

void fdl_random_seed_put(const int32_t seed[FDL_SEED_SIZE]) {
    memcpy(state, seed, sizeof state);
    for (int i = 0; i < 4; i++) {
        state[i] ^= first_state[i];
    }
    if ((state[0] | state[1] | state[2] | state[3]) == 0) { /* the one state that never moves */
        state[0] = 1;
    }
}

void fdl_random_seed_get(int32_t seed[FDL_SEED_SIZE]) {
    uint64_t words[4];
    for (int i = 0; i < 4; i++) {
        words[i] = state[i] ^ first_state[i];
    }
    memcpy(seed, words, sizeof words);
}

void fdl_random_init(int32_t repeatable) {
    if (repeatable) {
        memcpy(state, first_state, sizeof state);
        return;
    }
    struct timespec now = {0};
    clock_gettime(CLOCK_REALTIME, &now);
    uint64_t noise = hash(now.tv_sec) ^ hash(now.tv_nsec + ((uint64_t)getpid() << 32));
    for (int i = 0; i < 4; i++) {
        state[i] = noise = hash(noise + state[i]);
    }
}
