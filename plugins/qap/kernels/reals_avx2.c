#ifdef __x86_64__
#define REALS reals_avx2
#define X86_BITS 256
#include "kernels/reals_template.h"
#endif
