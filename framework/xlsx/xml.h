/* The XML of a workbook's parts: GMarkup, within limits on nesting and on the size of a piece. */
#ifndef XLSX_XML_H
#define XLSX_XML_H

#include "xlsx/archive.h"
#include "xlsx/buffer.h"

/* Names are given without the prefix of their namespace. */
typedef struct {
    const char *name;
    const char **keys, **values;
} XmlTag;

/* "" if the tag lacks it. */
const char *xml_attribute(const XmlTag *tag, const char *key);
/* A whole number, cut to 32 bits; 0 if the tag lacks it. */
guint32 xml_number(const XmlTag *tag, const char *key);
gboolean xml_is_true(const XmlTag *tag, const char *key);

/* The first member of a reader's own state. A callback ends the reading by setting `*error`. */
typedef struct XmlReader XmlReader;
struct XmlReader {
    void (*start)(XmlReader *reader, const XmlTag *tag);
    void (*end)(XmlReader *reader, const char *name); /* or NULL */
    GError **error;
    Buffer *text; /* while this is set, it gets the text of <t> and <v> */
};

gboolean xml_read(Archive *archive, const char *part, XmlReader *reader);

#endif
