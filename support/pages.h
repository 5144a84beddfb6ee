// The memory that arenas are made of: zeroed blocks, cut from huge pages and used again.
//
// A page fault can cost as much as filling the page a hundred times, so a run takes few and large
// ones. Like malloc's, the pool belongs to the process. Only one thread may use it at a time.
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

#include <stddef.h>

// A zeroed block of at least `*size` bytes. Sets `*size` to how many it has. Running out of memory
// ends the process with a message.
void *pages_take(size_t *size);

// Gives back a block, of which only the first `used` bytes were written to.
void pages_return(void *block, size_t size, size_t used);

#endif
