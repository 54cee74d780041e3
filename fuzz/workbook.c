/* Workbooks. An input that starts as an archive is one. Any other is the parts of one, each after
 * an '@', since a changed byte in an archive seldom gets past its checksum. */
#include "harness.h"

#include <string.h>

#define LINK(id, type, target) "<R Id='" id "' Type='/" type "' Target='" target "'/>"

/* The first two are fixed. */
static const char *const parts[][2] = {
    {"_rels/.rels", LINK("w", "officeDocument", "w")},
    {"_rels/w.rels",
     "<L>" LINK("1", "worksheet", "1") LINK("2", "worksheet", "2") LINK("3", "worksheet", "3")
         LINK("s", "sharedStrings", "s") LINK("y", "styles", "y") "</L>"},
    {"w", "<w/>"},
    {"s", "<s/>"},
    {"y", "<y/>"},
    {"1", "<s/>"},
    {"2", "<s/>"},
    {"3", "<s/>"}};

static void put(GString *bytes, size_t number, int width)
{
    for (int i = 0; i < width; i++)
        g_string_append_c(bytes, (char)((uint64_t)number >> 8 * i));
}

static uint32_t checksum(const char *data, size_t size)
{
    uint32_t sum = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        sum ^= (uint8_t)data[i];
        for (int bit = 0; bit < 8; bit++)
            sum = sum >> 1 ^ (sum & 1 ? 0xEDB88320 : 0);
    }
    return ~sum;
}

/* A part's own header and its entry in the directory share their middle. Nothing is packed. */
static void add_part(GString *archive, GString *directory, const char *name, const char *data,
                     size_t size)
{
    g_autoptr(GString) middle = g_string_new(NULL);
    put(middle, 20, 8);
    put(middle, 0, 2);
    put(middle, checksum(data, size), 4);
    put(middle, size, 4);
    put(middle, size, 4);
    put(middle, strlen(name), 4);
    g_string_append_len(directory, "PK\1\2\24\0", 6);
    g_string_append_len(directory, middle->str, (gssize)middle->len);
    put(directory, 0, 8);
    put(directory, 0, 2);
    put(directory, archive->len, 4);
    g_string_append(directory, name);
    g_string_append(archive, "PK\3\4");
    g_string_append_len(archive, middle->str, (gssize)middle->len);
    g_string_append(archive, name);
    g_string_append_len(archive, data, (gssize)size);
}

static GString *pack(const char *data, const char *end)
{
    GString *archive = g_string_new(NULL);
    g_autoptr(GString) directory = g_string_new(NULL);
    const char *mark = memchr(data, '@', (size_t)(end - data));
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (i < 2 || !mark) {
            add_part(archive, directory, parts[i][0], parts[i][1], strlen(parts[i][1]));
            continue;
        }
        const char *start = mark + 1;
        mark = memchr(start, '@', (size_t)(end - start));
        add_part(archive, directory, parts[i][0], start, (size_t)((mark ? mark : end) - start));
    }
    size_t offset = archive->len;
    g_string_append_len(archive, directory->str, (gssize)directory->len);
    g_string_append_len(archive, "PK\5\6\0\0\0\0", 8);
    put(archive, G_N_ELEMENTS(parts), 2);
    put(archive, G_N_ELEMENTS(parts), 2);
    put(archive, directory->len, 4);
    put(archive, offset, 4);
    put(archive, 0, 2);
    return archive;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size >= 4 && memcmp(data, "PK\3\4", 4) == 0) {
        harness_load("qap", "book", data, size);
        return 0;
    }
    g_autoptr(GString) archive = pack((const char *)data, (const char *)data + size);
    harness_load("qap", "book", (const uint8_t *)archive->str, archive->len);
    return 0;
}
