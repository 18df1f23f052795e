#include "formats/bytes.h"

#include <string.h>

#include "model/error.h"
#include "model/input-limits.h"

#define LEAST_ROOM 65536U
#define GZIP_MARK "\x1f\x8b"

typedef struct {
  guint8 *data;
  gsize length, capacity;
} Buffer;

static void
buffer_clear(Buffer *self)
{
  g_free(self->data);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Buffer, buffer_clear)

static gboolean
check_size(guint64 size, GError **error)
{
  return size <= MOATS_MAX_FILE_BYTES ||
         moats_fail(error, MOATS_ERROR_INVALID, "the file holds more than the limit of %u MiB",
                    MOATS_MAX_FILE_BYTES >> 20);
}

/* Leaves room for at least one more byte, which is what shows that the limit is passed. */
static gboolean
buffer_make_room(Buffer *self, GError **error)
{
  if (self->length < self->capacity)
    return TRUE;
  if (!check_size(self->length, error))
    return FALSE;
  gsize capacity = CLAMP(2 * self->capacity, LEAST_ROOM, MOATS_MAX_FILE_BYTES + 1);
  guint8 *data = g_try_realloc(self->data, capacity);
  if (data == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "there is not enough memory to read the file");
  self->data = data;
  self->capacity = capacity;
  return TRUE;
}

static GBytes *
buffer_steal(Buffer *self)
{
  return g_bytes_new_take(g_realloc(g_steal_pointer(&self->data), self->length), self->length);
}

/* GIO's own messages repeat the path, which the loader is about to put in front. */
static const char *
plain_cause(const GError *error)
{
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    return "there is no such file";
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
    return "this is a folder, not a file";
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
    return "you have no permission to read the file";
  return error->message;
}

static GFileInputStream *
open_file(GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GError) failure = NULL;
  g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, &failure);
  if (stream == NULL) {
    g_set_error_literal(error, failure->domain, failure->code, plain_cause(failure));
    return NULL;
  }
  g_autoptr(GFileInfo) info =
      g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  if (info != NULL &&
      !check_size(g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE), error))
    return NULL;
  return g_steal_pointer(&stream);
}

GBytes *
moats_bytes_read(GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GFileInputStream) stream = open_file(file, cancellable, error);
  if (stream == NULL)
    return NULL;

  g_auto(Buffer) buffer = { 0 };
  while (buffer_make_room(&buffer, error)) {
    gssize n_read = g_input_stream_read(G_INPUT_STREAM(stream), buffer.data + buffer.length,
                                        buffer.capacity - buffer.length, cancellable, error);
    if (n_read <= 0)
      return n_read == 0 ? buffer_steal(&buffer) : NULL;
    buffer.length += (gsize)n_read;
  }
  return NULL;
}

/* Unpacks the member at `*at`, and moves `*at` past it. */
static gboolean
unpack_member(const guint8 **at, const guint8 *end, Buffer *buffer, GCancellable *cancellable,
              GError **error)
{
  g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  GConverterResult result = G_CONVERTER_CONVERTED;
  while (result != G_CONVERTER_FINISHED) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
        !buffer_make_room(buffer, error))
      return FALSE;
    gsize n_read, n_written;
    result = g_converter_convert(G_CONVERTER(gzip), *at, (gsize)(end - *at),
                                 buffer->data + buffer->length, buffer->capacity - buffer->length,
                                 G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL);
    if (result == G_CONVERTER_ERROR)
      return moats_fail(error, MOATS_ERROR_INVALID, "the gzip data is damaged or cut short");
    *at += n_read;
    buffer->length += n_written;
  }
  return check_size(buffer->length, error);
}

GBytes *
moats_bytes_unpack(GBytes *bytes, GCancellable *cancellable, GError **error)
{
  gsize size;
  const guint8 *at = g_bytes_get_data(bytes, &size);
  if (!moats_bytes_begin_with(bytes, GZIP_MARK, strlen(GZIP_MARK)))
    return check_size(size, error) ? g_bytes_ref(bytes) : NULL;

  g_auto(Buffer) buffer = { 0 };
  for (const guint8 *end = at + size; at < end;)
    if (!unpack_member(&at, end, &buffer, cancellable, error))
      return NULL;
  return buffer_steal(&buffer);
}

gboolean
moats_bytes_begin_with(GBytes *bytes, const char *start, gsize length)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  return size >= length && memcmp(data, start, length) == 0;
}
