/* All of libgrasp, for plugins and for programs. */
#ifndef GRASP_GRASP_H
#define GRASP_GRASP_H

#include <grasp/api.h>
#include <grasp/bounds.h>
#include <grasp/check.h>
#include <grasp/cores.h>
#include <grasp/csv.h>
#include <grasp/description.h>
#include <grasp/error.h>
#include <grasp/graph.h>
#include <grasp/ini.h>
#include <grasp/instance.h>
#include <grasp/lists.h>
#include <grasp/memory.h>
#include <grasp/names.h>
#include <grasp/phases.h>
#include <grasp/plugin.h>
#include <grasp/problem.h>
#include <grasp/random.h>
#include <grasp/registry.h>
#include <grasp/settings.h>
#include <grasp/solve.h>
#include <grasp/table.h>
#include <grasp/text.h>

#endif
