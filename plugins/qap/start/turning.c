#include "start/turning.h"

/* A point gets a last coordinate of 1, so that its fourth powers hold the lower ones too. An index
 * of a moment is four such coordinates of two bits each. */
enum { ORDER = 4, MOMENTS = 1 << 2 * ORDER };
G_STATIC_ASSERT(AXES == 3);

#define HALVINGS 10
#define MOST_TURNS_AT_ONE_SIZE 8

typedef struct {
    double moments[MOMENTS];
    double rotation[AXES][AXES];
    double fit;
} Pose;

static Pose pose_of(const Embedding *embedding, int32_t n)
{
    Pose pose = {.rotation = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (int32_t i = 0; i < n; i++) {
        double point[] = {embedding->axes[0][i], embedding->axes[1][i], embedding->axes[2][i],
                          embedding->present[i]};
        double squares[16];
        for (int32_t index = 0; index < 16; index++)
            squares[index] = point[index / 4] * point[index % 4];
        for (int32_t index = 0; index < MOMENTS; index++)
            pose.moments[index] += squares[index / 16] * squares[index % 16];
    }
    return pose;
}

static void map_pair(double *first, double *second, const double map[4])
{
    double kept = *first;
    *first = map[0] * kept + map[1] * *second;
    *second = map[2] * kept + map[3] * *second;
}

/* Mirrors the second axis if `hand` is -1, and turns by the angle whose half has this tangent. */
static void turn(Pose *pose, const Pose *goal, int32_t plane, double tangent, double hand)
{
    int32_t p = plane == 2, q = plane == 0 ? 1 : 2;
    double norm = 1 + tangent * tangent, cosine = (2 - norm) / norm, sine = 2 * tangent / norm;
    double map[] = {cosine, -hand * sine, sine, hand * cosine};
    for (int32_t step = 1; step < MOMENTS; step *= 4)
        for (int32_t high = 0; high < MOMENTS; high += 4 * step)
            for (int32_t index = high; index < high + step; index++)
                map_pair(&pose->moments[index + p * step], &pose->moments[index + q * step], map);
    for (int32_t axis = 0; axis < AXES; axis++)
        map_pair(&pose->rotation[p][axis], &pose->rotation[q][axis], map);
    pose->fit = 0;
    for (int32_t index = 0; index < MOMENTS; index++)
        pose->fit += pose->moments[index] * goal->moments[index];
}

static gboolean try_turns(Pose *pose, const Pose *goal, int32_t planes, double tangent)
{
    double before = pose->fit;
    for (int32_t choice = 0; choice < 2 * planes; choice++) {
        Pose turned = *pose;
        turn(&turned, goal, choice / 2, choice % 2 ? tangent : -tangent, 1);
        if (turned.fit > pose->fit)
            *pose = turned;
    }
    return pose->fit > before;
}

static void climb_from_anywhere(Pose *pose, const Pose *goal, int32_t planes, GraspRandom *random)
{
    for (int32_t i = 0; i < 2 * planes; i++) {
        double tangent = 2 * grasp_random_unit(random) - 1;
        turn(pose, goal, i % planes, tangent, grasp_random_below(random, 2) ? 1 : -1);
    }
    for (int32_t halvings = 0; halvings < HALVINGS; halvings++)
        for (int32_t turns = 0; turns < MOST_TURNS_AT_ONE_SIZE &&
                                try_turns(pose, goal, planes, 1.0 / (1 << halvings));)
            turns++;
}

void turn_onto(Canvas *canvas, Embedding *moving, const Embedding *fixed, int32_t axes,
               int32_t tries)
{
    Pose goal = pose_of(fixed, canvas->n), pose = pose_of(moving, canvas->n), best = pose;
    for (int32_t i = 0; i < tries; i++) {
        climb_from_anywhere(&pose, &goal, axes == 2 ? 1 : 3, canvas->step->random);
        if (i == 0 || pose.fit > best.fit)
            best = pose;
    }
    for (int32_t i = 0; i < canvas->n; i++) {
        double point[] = {moving->axes[0][i], moving->axes[1][i], moving->axes[2][i]};
        for (int32_t axis = 0; axis < AXES; axis++) {
            const double *row = best.rotation[axis];
            moving->axes[axis][i] =
                (float)(row[0] * point[0] + row[1] * point[1] + row[2] * point[2]);
        }
    }
}
