#ifdef __x86_64__
#define REALS reals_avx512
#define X86_BITS 512
#include "kernels/reals_template.h"
#endif
