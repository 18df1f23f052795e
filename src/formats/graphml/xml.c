#include "formats/graphml/xml.h"

#include <expat.h>
#include <string.h>

#include "base/error.h"
#include "model/input-limits.h"

#if XML_MAJOR_VERSION == 2 && XML_MINOR_VERSION < 9
#define XML_GetCurrentLineNumber64 XML_GetCurrentLineNumber
#define XML_GetCurrentByteIndex64 XML_GetCurrentByteIndex
#endif

/* Expat copies each block, and scans a token that crosses blocks again from its start. */
#define BLOCK_BYTES (1U << 22)

typedef struct {
  XML_Parser expat;
  MoatsReading *reading;
  const MoatsXmlHandlers *handlers;
  void *data;
  guint n_lines_skipped;
  XML_Index n_parsed;
  guint depth;
  GError *error;
} Parser;

/* Expat may send a few more events after it is told to stop. */
static gboolean
begin_event(Parser *self)
{
  if (self->error == NULL)
    self->reading->line = self->n_lines_skipped + (guint)XML_GetCurrentLineNumber64(self->expat);
  return self->error == NULL;
}

static void
stop_unless(Parser *self, gboolean ok)
{
  if (!ok)
    XML_StopParser(self->expat, XML_FALSE);
}

static gboolean
check_attributes(const char **attributes, GError **error)
{
  for (; *attributes != NULL; attributes++)
    if (!moats_check_value_size(strlen(*attributes), error))
      return FALSE;
  return TRUE;
}

static void
on_start(void *data, const char *name, const char **attributes)
{
  Parser *self = data;
  const char *colon = strchr(name, ':');
  stop_unless(
      self,
      begin_event(self) &&
          moats_check_limit(++self->depth, MOATS_MAX_NESTING, "levels of nesting", &self->error) &&
          check_attributes(attributes, &self->error) &&
          !g_cancellable_set_error_if_cancelled(self->reading->cancellable, &self->error) &&
          self->handlers->start(self->data, colon != NULL ? colon + 1 : name, attributes,
                                &self->error));
}

static void
on_end(void *data, const char *name)
{
  Parser *self = data;
  self->depth--;
  stop_unless(self, begin_event(self) && self->handlers->end(self->data, &self->error));
}

static void
on_text(void *data, const char *text, int length)
{
  Parser *self = data;
  stop_unless(self, self->error == NULL &&
                        self->handlers->text(self->data, text, (gsize)length, &self->error));
}

static void
on_doctype(void *data, const char *name, const char *system_id, const char *public_id,
           int has_definitions)
{
  Parser *self = data;
  stop_unless(self, begin_event(self) &&
                        (!has_definitions ||
                         moats_fail(&self->error, MOATS_ERROR_UNSUPPORTED,
                                    "a DOCTYPE that defines entities or defaults is not read")));
}

static void
on_skipped_entity(void *data, const char *name, int is_parameter)
{
  Parser *self = data;
  stop_unless(self, begin_event(self) &&
                        moats_fail_quoting(&self->error, "the entity “&%s;” is not defined", name));
}

static const char *
describe_fault(enum XML_Error code)
{
  if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN)
    return "the file ends too soon";
  if (code == XML_ERROR_INVALID_TOKEN)
    return "a character is out of place, such as a bare & or <";
  return XML_ErrorString(code);
}

/* Stops an endless tag or comment, which Expat would hold whole. The bound is loose because Expat
 * may put off parsing until its buffer has doubled. */
static gboolean
check_backlog(Parser *self, gsize n_given)
{
  self->n_parsed = MAX(self->n_parsed, XML_GetCurrentByteIndex64(self->expat));
  gsize n_held = n_given - (gsize)self->n_parsed;
  return n_held < 4 * (gsize)MOATS_MAX_VALUE_BYTES ||
         (begin_event(self) && moats_check_value_size(n_held, &self->error));
}

static void
parse_in_blocks(Parser *self, const char *text)
{
  const char *start = text;
  gsize n_left = strlen(text);
  enum XML_Status status;
  do {
    gsize length = MIN(n_left, BLOCK_BYTES);
    n_left -= length;
    status = XML_Parse(self->expat, text, (int)length, n_left == 0);
    text += length;
  } while (status == XML_STATUS_OK && n_left > 0 && check_backlog(self, (gsize)(text - start)));
  if (status != XML_STATUS_OK && begin_event(self))
    moats_fail(&self->error, MOATS_ERROR_INVALID, "not valid XML: %s",
               describe_fault(XML_GetErrorCode(self->expat)));
}

gboolean
moats_xml_parse(MoatsReading *reading, const char *text, const MoatsXmlHandlers *handlers,
                void *data, GError **error)
{
  /* The text is decoded already, whatever its declaration says. */
  Parser self = { XML_ParserCreate("UTF-8"), reading, handlers, data, .error = NULL };
  for (; g_ascii_isspace(*text); text++)
    self.n_lines_skipped += *text == '\n';
  XML_SetUserData(self.expat, &self);
  XML_SetElementHandler(self.expat, on_start, on_end);
  XML_SetCharacterDataHandler(self.expat, on_text);
  XML_SetStartDoctypeDeclHandler(self.expat, on_doctype);
  XML_SetSkippedEntityHandler(self.expat, on_skipped_entity);
  parse_in_blocks(&self, text);
  XML_ParserFree(self.expat);
  if (self.error == NULL)
    return TRUE;
  g_propagate_error(error, self.error);
  return FALSE;
}

const char *
moats_xml_find(const char **attributes, const char *name)
{
  for (; *attributes != NULL; attributes += 2)
    if (moats_is_word(attributes[0], name))
      return attributes[1];
  return NULL;
}
