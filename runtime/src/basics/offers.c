/* Descriptors that a caller offers to its callee beside the arguments. They are never read here. */
#include <stddef.h>

#include "basics.h"

/* An offer lies in its caller's frame, and is listed until it is taken or withdrawn. */
static _Thread_local fdl_offer *latest;

void fdl_offer_original(fdl_offer *offer, const void *callee, const void *copy, const void *original) {
    *offer = (fdl_offer){latest, callee, copy, original};
    latest = offer;
}

const void *fdl_take_original(const void *callee, const void *given) {
    for (fdl_offer **link = &latest; *link && (*link)->callee == callee; link = &(*link)->earlier) {
        fdl_offer *offer = *link;
        if (given && offer->copy == given) {
            *link = offer->earlier;
            offer->callee = NULL;
            return offer->original;
        }
    }
    return given;
}

int32_t fdl_withdraw_original(fdl_offer *offer) {
    if (!offer->callee) {
        return 0;
    }
    fdl_offer **link = &latest;
    while (*link != offer) {
        link = &(*link)->earlier;
    }
    *link = offer->earlier;
    return 1;
}
