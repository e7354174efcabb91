#define EXTENTS [3, 4]
