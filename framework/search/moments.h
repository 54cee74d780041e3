/* Welford's running moments. All zeros is their first state. */
#ifndef SEARCH_MOMENTS_H
#define SEARCH_MOMENTS_H

#include <math.h>

typedef struct {
    double count, mean, squares; /* the last is the sum of squared deviations */
} Moments;

/* Returns the deviation from the mean as it was before. */
static inline double moments_add(Moments *moments, double value)
{
    double deviation = value - moments->mean;
    moments->count++;
    moments->mean += deviation / moments->count;
    moments->squares += deviation * (value - moments->mean);
    return deviation;
}

static inline double moments_deviation(const Moments *moments)
{
    return moments->count > 1 ? sqrt(moments->squares / (moments->count - 1)) : NAN;
}

/* Of pairs of values. */
typedef struct {
    Moments cause, effect;
    double products;
} JointMoments;

static inline void joint_moments_add(JointMoments *joint, double cause, double effect)
{
    double deviation = moments_add(&joint->cause, cause);
    moments_add(&joint->effect, effect);
    joint->products += deviation * (effect - joint->effect.mean);
}

/* Pearson's; NaN where it is not defined. */
static inline double joint_moments_correlation(const JointMoments *joint)
{
    double spread = sqrt(joint->cause.squares * joint->effect.squares);
    if (joint->cause.count < 3 || !(spread > 0))
        return NAN;
    return fmin(fmax(joint->products / spread, -1), 1);
}

#endif
