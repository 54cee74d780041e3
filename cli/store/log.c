#include "store/log.h"

#include "common/paths.h"

#include <sys/statfs.h>
#include <sys/statvfs.h>

#define SYNC_INTERVAL (2 * G_TIME_SPAN_SECOND)
#define PAGE_BYTES 4096 /* SQLite's default */

/* The log is folded in at this size, 16 MB, which costs two syncs for some 600 runs. */
#define MOST_LOG_PAGES 4000
#define LEAST_LOG_PAGES 16
#define LOG_SHARE_OF_ROOM 0.125

gboolean log_is_on_network(const char *path)
{
    static const uint32_t types[] = {
        0x00006969, /* NFS */
        0x0BD00BD0, /* Lustre */
        0x47504653, /* GPFS */
        0x19830326, /* BeeGFS */
        0xAAD7AAEA, /* PanFS */
        0x20030528, /* OrangeFS */
        0x00C36400, /* Ceph */
        0x5346414F, /* AFS */
        0xFF534D42, /* SMB */
        0xFE534D42, /* SMB 2 */
    };
    g_autofree char *resolved = path_resolved(path);
    g_autofree char *folder = g_path_get_dirname(resolved);
    struct statfs disk;
    if (statfs(folder, &disk) != 0)
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
        if ((uint32_t)disk.f_type == types[i])
            return TRUE;
    return FALSE;
}

void log_choose_index(Store *store, const char *path)
{
    if (log_is_on_network(path))
        store_script(store, "PRAGMA locking_mode = EXCLUSIVE");
}

/* A log that took the last room on a disk could not be folded in, and would end a batch whose
 * results fit many times over. */
static int log_pages(const char *path)
{
    struct statvfs disk;
    if (statvfs(path, &disk) != 0 || disk.f_blocks == 0)
        return MOST_LOG_PAGES;
    double pages = LOG_SHARE_OF_ROOM * (double)disk.f_bavail * (double)disk.f_frsize / PAGE_BYTES;
    return (int)CLAMP(pages, LEAST_LOG_PAGES, MOST_LOG_PAGES);
}

void log_start(Store *store, const char *path)
{
    store_script(store, "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    store->is_logging = !store->error;
    if (store->is_logging)
        sqlite3_wal_autocheckpoint(store->database, log_pages(path));
}

void log_fold(Store *store)
{
    sqlite3_busy_timeout(store->database, 0);
    sqlite3_exec(store->database, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL);
}

void store_sync_if_due(Store *store)
{
    if (g_get_monotonic_time() - store->synced < SYNC_INTERVAL)
        return;
    /* A checkpoint that fails loses nothing, and the next commit meets the same cause. */
    sqlite3_wal_checkpoint_v2(store->database, NULL, SQLITE_CHECKPOINT_PASSIVE, NULL, NULL);
    store->synced = g_get_monotonic_time();
}
