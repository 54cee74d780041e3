#include "xlsx/archive.h"

#include "xlsx/refusal.h"

#include <minizip/unzip.h>
#include <string.h>

enum { CHUNK = 1 << 16, IN_ANY_CASE = 2 };

struct Archive {
    char *bytes;
    size_t length, position;
    unzFile zip;
    uint64_t unpacked;
};

static voidpf open_memory(voidpf archive, const void *name, int mode)
{
    (void)name;
    (void)mode;
    return archive;
}

static uLong read_memory(voidpf opaque, voidpf stream, void *bytes, uLong wanted)
{
    (void)opaque;
    Archive *archive = stream;
    size_t count = MIN(wanted, archive->length - archive->position);
    memcpy(bytes, archive->bytes + archive->position, count);
    archive->position += count;
    return count;
}

static ZPOS64_T tell_memory(voidpf opaque, voidpf stream)
{
    (void)opaque;
    return ((Archive *)stream)->position;
}

static long seek_memory(voidpf opaque, voidpf stream, ZPOS64_T offset, int origin)
{
    (void)opaque;
    Archive *archive = stream;
    size_t base = origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                  : origin == ZLIB_FILEFUNC_SEEK_CUR ? archive->position
                                                     : archive->length;
    if (offset > archive->length - base)
        return -1;
    archive->position = base + offset;
    return 0;
}

static int succeed(voidpf opaque, voidpf stream)
{
    (void)opaque;
    (void)stream;
    return 0;
}

Archive *archive_new(char *bytes, size_t length, GError **error)
{
    Archive *archive = g_new0(Archive, 1);
    archive->bytes = bytes;
    archive->length = length;
    zlib_filefunc64_def memory = {.zopen64_file = open_memory,
                                  .zread_file = read_memory,
                                  .ztell64_file = tell_memory,
                                  .zseek64_file = seek_memory,
                                  .zclose_file = succeed,
                                  .zerror_file = succeed,
                                  .opaque = archive};
    archive->zip = unzOpen2_64("", &memory);
    unz_global_info64 whole;
    if (!archive->zip || unzGetGlobalInfo64(archive->zip, &whole) != UNZ_OK)
        xlsx_refuse_damage(error);
    else if (whole.number_entry > XLSX_MOST_PARTS)
        xlsx_refuse_size(error, XLSX_MOST_PARTS, "parts");
    else
        return archive;
    archive_free(archive);
    return NULL;
}

void archive_free(Archive *archive)
{
    if (!archive)
        return;
    if (archive->zip)
        unzClose(archive->zip);
    g_free(archive->bytes);
    g_free(archive);
}

gboolean archive_has(Archive *archive, const char *part)
{
    return unzLocateFile(archive->zip, part, IN_ANY_CASE) == UNZ_OK;
}

/* minizip stops at the size that a part states, and the checksum then fails if that was false. */
gboolean archive_unpack(Archive *archive, const char *part, ArchiveTaker take, void *state,
                        GError **error)
{
    unz_file_info64 info;
    if (!archive_has(archive, part) ||
        unzGetCurrentFileInfo64(archive->zip, &info, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK)
        return xlsx_refuse_damage(error);
    if (info.uncompressed_size > XLSX_MOST_BYTES - archive->unpacked)
        return xlsx_refuse_size(error, XLSX_MOST_BYTES >> 20, "MiB when unpacked");
    archive->unpacked += info.uncompressed_size;
    gboolean is_known_method =
        info.compression_method == 0 || info.compression_method == Z_DEFLATED;
    if (!is_known_method || unzOpenCurrentFile(archive->zip) != UNZ_OK)
        return xlsx_refuse_damage(error);
    g_autofree char *chunk = g_malloc(CHUNK);
    uint64_t left = info.uncompressed_size;
    int length = 0;
    while ((length = unzReadCurrentFile(archive->zip, chunk, CHUNK)) > 0 &&
           take(state, chunk, (size_t)length))
        left -= (uint64_t)length;
    gboolean whole = unzCloseCurrentFile(archive->zip) == UNZ_OK && length == 0 && left == 0;
    return whole || xlsx_refuse_damage(error);
}
