/* The limits of control groups, read from a mock of /proc and /sys. The files are as the kernel's
 * admin guide gives them. */
#include "core/control_group.h"

#include <glib.h>
#include <math.h>

#define GROUPS "sys/fs/cgroup/"

static const char *root(void)
{
    return g_get_user_cache_dir(); /* each test has its own */
}

static void put(const char *file, const char *text)
{
    g_autofree char *path = g_build_filename(root(), file, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    g_assert_true(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
}

static void expect(double room, double cores)
{
    g_assert_cmpfloat(control_group_room(root()), ==, room);
    g_assert_cmpfloat(control_group_cores(root()), ==, cores);
}

static void no_files_and_no_limits_allow_all(void)
{
    expect(INFINITY, INFINITY);
    put("proc/self/cgroup", "nonsense\n\n4:memory:/\n1:cpu:/\n0::/job\n");
    put(GROUPS "job/memory.max", "max\n");
    put(GROUPS "job/cpu.max", "max 100000\n");
    put(GROUPS "memory/memory.limit_in_bytes", "9223372036854771712\n");
    put(GROUPS "cpu/cpu.cfs_quota_us", "-1\n");
    put(GROUPS "cpu/cpu.cfs_period_us", "100000\n");
    expect(INFINITY, INFINITY);
}

/* Slurm limits the job and the step, and puts the process two groups further down. */
static void version_2_takes_the_tightest_group_above(void)
{
    put("proc/self/cgroup", "0::/job:7/step/user/task\n");
    put(GROUPS "job:7/step/user/task/memory.max", "max\n");
    put(GROUPS "job:7/step/memory.max", "5000\n");
    put(GROUPS "job:7/step/memory.stat", "inactive_anon 1\nanon_thp 2\nanon 1000\nshmem 200\n");
    put(GROUPS "job:7/step/cpu.max", "400000 100000\n");
    put(GROUPS "job:7/cpu.max", "125000 50000\n");
    put(GROUPS "job:8/memory.max", "10\n");
    expect(3800, 2.5);
    put(GROUPS "job:7/memory.max", "9000\n");
    put(GROUPS "job:7/memory.stat", "anon 8000\nfile 900\nshmem 0\n");
    expect(1000, 2.5);
}

static void version_1_has_a_tree_for_each_controller(void)
{
    put("proc/self/cgroup", "5:cpuset:/other\n4:memory:/slurm/job\n2:cpu,cpuacct:/share\n0::/\n");
    put(GROUPS "memory/slurm/memory.limit_in_bytes", "5000\n");
    put(GROUPS "memory/slurm/memory.stat",
        "rss 1\ntotal_cache 3000\ntotal_rss_huge 2\ntotal_rss 1000\ntotal_shmem 500\n");
    put(GROUPS "cpu/share/cpu.cfs_quota_us", "300000\n");
    put(GROUPS "cpu/share/cpu.cfs_period_us", "100000\n");
    put(GROUPS "cpu/other/cpu.cfs_quota_us", "1\n");
    put(GROUPS "cpu/other/cpu.cfs_period_us", "100000\n");
    expect(3500, 3);
}

static void a_container_has_its_group_at_the_root(void)
{
    put("proc/self/cgroup", "4:memory:/docker/abc\n");
    put(GROUPS "memory/memory.limit_in_bytes", "700\n");
    expect(700, INFINITY);
    put("proc/self/cgroup", "0::/\n");
    put(GROUPS "memory.max", "600\n");
    put(GROUPS "cpu.max", "50000 100000\n");
    expect(600, 0.5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/control-group/none", no_files_and_no_limits_allow_all);
    g_test_add_func("/control-group/version-2", version_2_takes_the_tightest_group_above);
    g_test_add_func("/control-group/version-1", version_1_has_a_tree_for_each_controller);
    g_test_add_func("/control-group/container", a_container_has_its_group_at_the_root);
    return g_test_run();
}
