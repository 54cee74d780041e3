/* For LD_PRELOAD: every folder seems to be on NFS, without extended attributes, and with
 * NO_LOCKS on one that has no locks. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/statfs.h>
#include <sys/xattr.h>

#define EXPORTED __attribute__((visibility("default")))

/* The C library gives the parameters reserved names. */
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
EXPORTED int statfs(const char *path, struct statfs *disk)
{
    int status = ((__typeof__(statfs) *)dlsym(RTLD_NEXT, "statfs"))(path, disk);
    disk->f_type = NFS_SUPER_MAGIC;
    return status;
}

EXPORTED int fcntl(int file, int command, ...)
{
    va_list arguments;
    va_start(arguments, command);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (command != F_SETLK || !getenv("NO_LOCKS"))
        return ((__typeof__(fcntl) *)dlsym(RTLD_NEXT, "fcntl"))(file, command, argument);
    errno = ENOLCK;
    return -1;
}

EXPORTED int setxattr(const char *path, const char *name, const void *value, size_t size, int flags)
{
    (void)path, (void)name, (void)value, (void)size, (void)flags;
    errno = ENOTSUP;
    return -1;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
