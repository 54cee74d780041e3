/* What the modules share whose setting `fault` makes them wrong in one way. */
#ifndef TESTS_CHECK_FAULT_H
#define TESTS_CHECK_FAULT_H

#include <grasp/grasp.h>
#include <string.h>
#include <unistd.h>

#define MOST_ENTRIES 200

typedef struct {
    int32_t items, groups; /* the lists, or the labels */
    unsigned traits;
    const char *fault; /* interned */
    int32_t calls;     /* only faults touch these two */
    double scratch;
} Model;

static const GraspSetting model_settings[] = {
    {.name = "fault",
     .type = GRASP_SETTING_TEXT,
     .preset = "none",
     .flags = GRASP_SETTING_FOR_LOAD},
    {0},
};

/* The file holds the items, the groups and the traits. */
static inline Model *model_load(GraspLoad *input)
{
    Model *model = g_new0(Model, 1);
    model->items = grasp_text_integer(input->text, "the items", 1, MOST_ENTRIES - 20);
    model->groups = grasp_text_integer(input->text, "the groups", 1, 20);
    model->traits = input->traits = (unsigned)grasp_text_integer(input->text, "the traits", 0, 15);
    model->fault = g_intern_string(grasp_settings_text(input->settings, "fault"));
    input->shape.length = model->items;
    return model;
}

static inline gboolean has(const void *data, const char *fault)
{
    const Model *model = data;
    return model->fault[0] == fault[0] && g_str_equal(model->fault, fault);
}

/* Under this fault, passes `value` through memory that the threads share. */
static inline double race_if(const void *data, const char *fault, double value)
{
    Model *model = (Model *)data;
    if (!has(data, fault) || gettid() == getpid())
        return value;
    model->scratch = value;
    g_usleep(1); /* lets another thread in, even on one processor */
    return model->scratch;
}

/* Whole, and not symmetric. The place -1 is a depot. */
static inline double leg(int32_t from, int32_t to)
{
    return ABS((from + 1) * 7 % 23 - (to + 1) * 7 % 23) + (from < to);
}

/* The solution after a segment's move, by taking the segment out and putting it in again. */
static inline void move_segment(const int32_t *solution, int32_t length, const int32_t segment[3],
                                int32_t *after)
{
    int32_t first = segment[0], count = segment[1], second = segment[2];
    for (int32_t i = 0; i < length; i++) {
        int32_t rest = i < second ? i : i - count;
        after[i] = i >= second && i < second + count ? solution[first + i - second]
                                                     : solution[rest < first ? rest : rest + count];
    }
}

#endif
