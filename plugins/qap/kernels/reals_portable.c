#define REALS reals_portable
#define VECTOR_BYTES 16
#include "kernels/reals_template.h"

const Reals *reals_for(GraspKernel kernel)
{
    static const Reals *const all[] = {
        &reals_portable,
#ifdef __x86_64__
        &reals_avx2,
        &reals_avx512,
#endif
    };
    return all[MIN((size_t)kernel, G_N_ELEMENTS(all) - 1)];
}
