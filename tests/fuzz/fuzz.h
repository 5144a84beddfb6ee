// What libFuzzer calls in each target. `./dev fuzz TARGET` builds and runs one.
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// A target may also change inputs in its own way. These return the size of the result.
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other_bytes,
                                 size_t other_size, uint8_t *result, size_t room, unsigned seed);

// libFuzzer's way.
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);

#endif
