#include "search/options.h"

#include <grasp/solve.h>
#include <math.h>

#define DEFAULT_SECONDS 1.0

static uint64_t count_or(const GraspSettings *settings, const char *name, uint64_t otherwise)
{
    double number = grasp_settings_number(settings, name);
    return isnan(number) ? otherwise : (uint64_t)number;
}

static Limit read_limit(const GraspSettings *settings, const char *name)
{
    double number = grasp_settings_number(settings, name);
    if (grasp_settings_is(settings, name, "auto"))
        return (Limit){LIMIT_AUTO, NAN};
    if (isnan(number))
        return (Limit){grasp_settings_is(settings, name, "mean") ? LIMIT_MEAN : LIMIT_OFF, NAN};
    gboolean share = g_str_has_suffix(grasp_settings_text(settings, name), "%");
    return (Limit){share ? LIMIT_SHARE : LIMIT_FIXED, number};
}

double grasp_solve_time_limit(const GraspSettings *settings)
{
    double time = grasp_settings_number(settings, "time");
    if (!isnan(time))
        return time;
    gboolean other_rule = grasp_settings_text(settings, "iterations") ||
                          grasp_settings_text(settings, "stall") ||
                          grasp_settings_text(settings, "target");
    return other_rule ? INFINITY : DEFAULT_SECONDS;
}

static unsigned read_searches(const GraspSettings *settings)
{
    static const char *const words[SEARCH_KINDS] = {"tabu", "anneal", "ils", "recreate"};
    for (unsigned search = 0; search < SEARCH_KINDS; search++)
        if (grasp_settings_is(settings, "search", words[search]))
            return 1U << search;
    return grasp_settings_is(settings, "search", "auto") ? ANY_SEARCH : 0;
}

Options options_read(const GraspSettings *settings)
{
    gboolean any_relink = grasp_settings_is(settings, "relink", "both");
    gboolean first = grasp_settings_is(settings, "descent", "first");
    uint64_t iterations = count_or(settings, "iterations", UINT64_MAX);
    uint64_t threads = count_or(settings, "threads", 1);
    return (Options){
        .alpha = grasp_settings_number(settings, "alpha"),
        .descent = first ? GRASP_DESCENT_FIRST : GRASP_DESCENT_BEST,
        .limit = read_limit(settings, "limit"),
        .search_limit = read_limit(settings, "search-limit"),
        .searches = read_searches(settings),
        .search_length = count_or(settings, "search-length", 0),
        .relink_starts = any_relink || grasp_settings_is(settings, "relink", "starts"),
        .relink_elites = any_relink || grasp_settings_is(settings, "relink", "elites"),
        .elites = (int32_t)count_or(settings, "elites", 0),
        .restart = grasp_settings_is(settings, "restart", "on"),
        .has_start = grasp_settings_text(settings, "start") != NULL,
        .tries_specialists = grasp_settings_is(settings, "algorithm", "hybrid") &&
                             grasp_settings_is(settings, "alpha", "reactive"),
        .iterations = iterations,
        .stall = count_or(settings, "stall", UINT64_MAX),
        .time = grasp_solve_time_limit(settings),
        .target = grasp_settings_number(settings, "target"),
        .seed = g_ascii_strtoull(grasp_settings_text(settings, "seed"), NULL, 10),
        .threads = (int32_t)MIN(threads, iterations),
    };
}
