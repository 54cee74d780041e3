/* The limits of the process's control groups, by which clusters and containers share out a machine.
 *
 * Each is the tightest from the process's own group up to the root, in either version of control
 * groups, and INFINITY if there is none. `root` is the folder that holds proc/ and sys/. */
#ifndef CORE_CONTROL_GROUP_H
#define CORE_CONTROL_GROUP_H

/* The bytes that may still be written to before the kernel swaps or kills. */
double control_group_room(const char *root);

/* The quota of processor time, in cores. */
double control_group_cores(const char *root);

#endif
