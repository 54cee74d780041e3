#include "search/payoff.h"

#include <glib.h>

#define LEAST_EVIDENCE 12
/* Standard errors that are taken off the slope, so that chance closes no gate. */
#define CAUTION 1.5
/* Deviations from the mean at which a result is outstanding: about the best of 150. */
#define OUTSTANDING 2.5
#define LEAST_GAIN 1.05

static const double shares[] = {0.8, 0.65, 0.5, 0.35, 0.25, 0.17, 0.12, 0.08, 0.05};

/* The normal distribution and its inverse are within 1%, and use only operations that give the
 * same bits on every machine. This is 26.2.18 of Abramowitz and Stegun. */
static double normal_share(double deviations)
{
    double x = fabs(deviations);
    double base = 1 + x * (0.196854 + x * (0.115194 + x * (0.000344 + x * 0.019527)));
    double tail = 0.5 / (base * base * base * base);
    return deviations < 0 ? tail : 1 - tail;
}

/* Tukey's lambda distribution, with lambda = 1/8. */
static double normal_quantile(double share)
{
    return 5.38 * (sqrt(sqrt(sqrt(share))) - sqrt(sqrt(sqrt(1 - share))));
}

void payoff_learn(Payoff *payoff, double place, double final)
{
    gboolean is_first = payoff->passed.effect.count == 0;
    if (isfinite(final))
        payoff->worst = is_first ? final : fmax(payoff->worst, final);
    else if (is_first)
        return;
    joint_moments_add(&payoff->passed, normal_quantile(place), fmin(final, payoff->worst));
}

/* Over all starts. The correlation among those that pass falls as the gate tightens, but the slope
 * of the regression does not, and the places of all starts have a deviation of 1. */
static double cautious_correlation(const JointMoments *passed)
{
    if (passed->cause.count < LEAST_EVIDENCE || !(passed->cause.squares > 0))
        return 0;
    double slope = passed->products / passed->cause.squares;
    double scatter =
        fmax(passed->effect.squares - slope * passed->products, 0) / (passed->cause.count - 2);
    slope -= CAUTION * sqrt(scatter / passed->cause.squares);
    return slope > 0 ? fmin(slope / sqrt(slope * slope + scatter), 0.99) : 0;
}

/* The share of the outstanding results whose starts pass. */
static double recall(double share, double correlation)
{
    return normal_share((normal_quantile(share) + correlation * OUTSTANDING) /
                        sqrt(1 - correlation * correlation));
}

double payoff_share(const Payoff *payoff)
{
    double correlation = cautious_correlation(&payoff->passed);
    double best_share = 1, best_gain = LEAST_GAIN;
    for (size_t i = 0; correlation > 0 && i < G_N_ELEMENTS(shares); i++) {
        double gain = recall(shares[i], correlation) * (payoff->before + payoff->after) /
                      (payoff->before + shares[i] * payoff->after);
        if (gain > best_gain) {
            best_gain = gain;
            best_share = shares[i];
        }
    }
    return best_share;
}
