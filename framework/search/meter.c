#include "search/meter.h"

#include "core/instance.h"

static gboolean count_question(Worker *worker)
{
    Meter *meter = worker->owner;
    meter->questions++;
    worker->owner = meter->owner;
    gboolean stops = meter->should_stop && meter->should_stop(worker);
    worker->owner = meter;
    return stops;
}

void meter_start(Meter *meter, Worker *worker, Metering metering)
{
    *meter = (Meter){0};
    if (metering == METERING_OFF)
        return;
    *meter =
        (Meter){worker, worker->step.moves, 0, worker->ticks, worker->should_stop, worker->owner};
    if (metering != METERING_QUESTIONS)
        return;
    worker->should_stop = count_question;
    worker->owner = meter;
}

void meter_stop(Meter *meter)
{
    if (meter->worker == NULL)
        return;
    meter->worker->should_stop = meter->should_stop;
    meter->worker->owner = meter->owner;
}

static gboolean is_own(const GraspPhases *phases, Stage stage, Search search)
{
    if (stage == STAGE_CONSTRUCT)
        return phases->construct != NULL;
    if (stage == STAGE_DESCEND)
        return phases->descend != NULL;
    return search == SEARCH_TABU ? phases->tabu != NULL : search == SEARCH_ANNEAL && phases->anneal;
}

static double entries_settled(const Worker *worker)
{
    int32_t length = worker->instance->shape.length, members = 0;
    if (worker->instance->problem->encoding != GRASP_SUBSET)
        return length;
    for (int32_t i = 0; i < length; i++)
        members += worker->step.solution[i];
    return members;
}

static double moves_of(const Meter *meter, Stage stage)
{
    const Worker *worker = meter->worker;
    if (stage == STAGE_CONSTRUCT)
        return entries_settled(worker);
    double moves = (double)(worker->step.moves - meter->moves);
    return stage == STAGE_DESCEND ? moves + worker->instance->shape.length : moves;
}

Work meter_read(Meter *meter, Stage stage, Search search)
{
    const Worker *worker = meter->worker;
    if (worker == NULL)
        return (Work){0};
    Work work = {.ticks = worker->ticks - meter->ticks};
    if (is_own(worker->instance->problem->phases, stage, search)) {
        work.moves = moves_of(meter, stage);
        work.questions = (double)meter->questions;
    }
    meter->moves = worker->step.moves;
    meter->questions = 0;
    meter->ticks = worker->ticks;
    return work;
}
