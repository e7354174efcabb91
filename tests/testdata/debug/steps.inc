! Included by INCLUDE.
k = k + 1
