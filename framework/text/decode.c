/* Finds a file's encoding and line ending, and leaves UTF-8 with '\n'. */
#include "text/decode.h"

#include "text/file.h"

#include <grasp/error.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define DOS_END_OF_FILE '\x1A'

static void *refuse(const char *name, const char *cause, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: %s", name, cause);
    return NULL;
}

static const char *known_binary(const char *bytes)
{
    static const char *const signs[][2] = {
        {"\xD0\xCF\x11\xE0", "this is a workbook in the old XLS format, or one with a password; "
                             "save it as XLSX without one, or as CSV"},
        {"\x1F\x8B", "this file is compressed (gzip); unpack it first"},
        {"\3757zXZ", "this file is compressed (xz); unpack it first"},
        {"BZh91AY", "this file is compressed (bzip2); unpack it first"},
        {"\x28\xB5\x2F\xFD", "this file is compressed (zstd); unpack it first"},
        {"7z\xBC\xAF", "this file is compressed (7-Zip); unpack it first"},
        {"\x93NUMPY", "this is an array of NumPy (NPY); write it with numpy.savetxt"},
        {"\x80\x04\x95", "this is a pickle of Python; save the table as CSV"},
        {"\x80\x05\x95", "this is a pickle of Python; save the table as CSV"},
        {"PAR1\x15", "this is a Parquet file; save the table as CSV"},
        {"\x89HDF", "this is an HDF5 file; save the table as CSV"},
        {"MATLAB 5.0 MAT", "this is a file of MATLAB; save the table as CSV"},
        {"MATLAB 7.3 MAT", "this is a file of MATLAB; save the table as CSV"},
        {"SQLite format 3", "this is an SQLite database, not text; save the table as CSV"},
        {"%PDF-", "this is a PDF document; save the table as CSV or XLSX"}};
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++)
        if (g_str_has_prefix(bytes, signs[i][0]))
            return signs[i][1];
    return NULL;
}

/* Without a byte-order mark, UTF-16 shows by the NUL beside each ASCII character. */
static const char *wide_encoding(const char *bytes, size_t length)
{
    if (length >= 4 && memcmp(bytes, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (length >= 4 && memcmp(bytes, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (g_str_has_prefix(bytes, "\xFF\xFE"))
        return "UTF-16LE";
    if (g_str_has_prefix(bytes, "\xFE\xFF"))
        return "UTF-16BE";
    size_t sample = MIN(length, 512);
    size_t nuls[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        nuls[i % 2] += bytes[i] == '\0';
    if (nuls[1] > sample / 4 && nuls[0] <= sample / 16)
        return "UTF-16LE";
    return nuls[0] > sample / 4 && nuls[1] <= sample / 16 ? "UTF-16BE" : NULL;
}

static gunichar wide_unit(const char *bytes, size_t width, gboolean big_endian)
{
    gunichar unit = 0;
    for (size_t i = 0; i < width; i++)
        unit = unit << 8 | (guchar)bytes[big_endian ? i : width - 1 - i];
    return unit;
}

/* g_convert() would abort when memory runs out. */
static char *from_wide(const char *name, const char *encoding, const char *bytes, size_t *length,
                       GError **error)
{
    size_t width = g_str_has_prefix(encoding, "UTF-32") ? 4 : 2;
    gboolean big_endian = g_str_has_suffix(encoding, "BE");
    g_autofree char *text = g_try_malloc(*length / 2 * 3 + 1);
    if (!text)
        return text_refuse_memory(name, error);
    size_t at = 0;
    size_t written = 0;
    for (; at + width <= *length; at += width) {
        gunichar code = wide_unit(bytes + at, width, big_endian);
        if (width == 2 && code >> 10 == 0xD800 >> 10 && at + 4 <= *length) {
            gunichar low = wide_unit(bytes + at + 2, 2, big_endian);
            if (low >> 10 != 0xDC00 >> 10)
                break;
            code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
            at += 2;
        }
        if (!g_unichar_validate(code))
            break;
        written += (size_t)g_unichar_to_utf8(code, text + written);
    }
    if (at != *length)
        return refuse(name, "its UTF-16 or UTF-32 is cut off or damaged; save it again", error);
    text[written] = '\0';
    *length = written;
    return g_steal_pointer(&text);
}

static gunichar windows_1252(guchar byte)
{
    static const guint16 from_0x80[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* What is valid UTF-8 is kept, since a file that two editors have saved can hold both. */
static char *from_windows_1252(const char *name, const char *bytes, size_t *length, GError **error)
{
    size_t high_bytes = 0;
    for (size_t i = 0; i < *length; i++)
        high_bytes += (guchar)bytes[i] >> 7;
    char *text = g_try_malloc(*length + 2 * high_bytes + 1);
    if (!text)
        return text_refuse_memory(name, error);
    char *out = text;
    for (const char *at = bytes, *end = bytes + *length; at < end;) {
        const char *valid_end = NULL;
        g_utf8_validate_len(at, (size_t)(end - at), &valid_end);
        memcpy(out, at, (size_t)(valid_end - at));
        out += valid_end - at;
        at = valid_end;
        if (at < end)
            out += g_unichar_to_utf8(windows_1252((guchar)*at++), out);
    }
    *out = '\0';
    *length = (size_t)(out - text);
    return text;
}

/* In place. CR CR LF is what a CRLF file becomes when Windows converts it once more. */
static size_t unify_line_ends(char *text, size_t length)
{
    const char *in = text;
    while (strncmp(in, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        in += strlen(BYTE_ORDER_MARK);
    if (in == text && !memchr(text, '\r', length))
        return length;
    char *out = text;
    for (; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n' && (in[1] != '\r' || in[2] != '\n'))
            *out++ = '\n';
    }
    *out = '\0';
    return (size_t)(out - text);
}

static void replace(char **text, char *converted)
{
    g_free(*text);
    *text = converted;
}

char *text_decode(const char *name, char *bytes, size_t *length, GError **error)
{
    g_autofree char *text = bytes;
    if (known_binary(text))
        return refuse(name, known_binary(text), error);
    const char *encoding = wide_encoding(text, *length);
    if (encoding)
        replace(&text, from_wide(name, encoding, text, length, error));
    if (text && memchr(text, '\0', *length))
        return refuse(name, "this is not a text file, or it is damaged: it holds NUL bytes", error);
    if (text && !g_utf8_validate_len(text, *length, NULL))
        replace(&text, from_windows_1252(name, text, length, error));
    if (!text)
        return NULL;
    if (*length > 0 && text[*length - 1] == DOS_END_OF_FILE)
        text[--*length] = '\0';
    *length = unify_line_ends(text, *length);
    return g_steal_pointer(&text);
}
