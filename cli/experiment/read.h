/* Reads an experiment file. */
#ifndef CLI_EXPERIMENT_READ_H
#define CLI_EXPERIMENT_READ_H

#include "experiment/experiment.h"

/* Reads as much as it can, and adds what is wrong to `faults`. NULL if the file is no INI file at
 * all. It finds plugins and lists folders, but loads no instance and writes nothing. */
Experiment *experiment_read(GraspText *text, GraspRegistry *registry, Faults *faults);

#endif
