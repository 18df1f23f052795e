#include "formats/io/bytes.h"

#include <errno.h>
#include <string.h>

#include "base/error.h"
#include "base/system.h"
#include "model/input-limits.h"

#define BLOCK_BYTES 65536U
#define GZIP_MARK "\x1f\x8b"

/* Data that unpacks to no more than this may have any compression ratio. */
#define UNCHECKED_RATIO_BYTES (64U << 20)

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

static gboolean
buffer_reserve(Buffer *self, gsize capacity, GError **error)
{
  guint8 *data = g_try_realloc(self->data, MAX(capacity, 1));
  if (data == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "there is not enough memory to read the file");
  if (self->data == NULL)
    moats_system_advise_huge_pages(data, capacity);
  self->data = data;
  self->capacity = capacity;
  return TRUE;
}

/* Makes space for at least one more byte, since reading that byte shows the limit is passed. */
static gboolean
buffer_grow(Buffer *self, GError **error)
{
  gsize larger = CLAMP(2 * self->capacity, BLOCK_BYTES, MOATS_MAX_FILE_BYTES + 1);
  return self->length < self->capacity ||
         (check_size(self->length, error) && buffer_reserve(self, larger, error));
}

/* Keeps a byte to spare, so that moats_bytes_to_string() need not move the data. */
static GBytes *
buffer_steal(Buffer *self)
{
  return g_bytes_new_take(g_realloc(g_steal_pointer(&self->data), self->length + 1), self->length);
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

GBytes *
moats_bytes_read(GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GError) failure = NULL;
  g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, &failure);
  if (stream == NULL) {
    g_set_error_literal(error, failure->domain, failure->code, plain_cause(failure));
    return NULL;
  }
  g_autoptr(GFileInfo) info =
      g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  guint64 size =
      info != NULL ? g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) : 0;
  g_auto(Buffer) buffer = { 0 };
  if (!check_size(size, error) || !buffer_reserve(&buffer, size + 1, error))
    return NULL;
  while (buffer_grow(&buffer, error)) {
    gssize n_read = g_input_stream_read(G_INPUT_STREAM(stream), buffer.data + buffer.length,
                                        buffer.capacity - buffer.length, cancellable, error);
    if (n_read <= 0)
      return n_read == 0 ? buffer_steal(&buffer) : NULL;
    buffer.length += (gsize)n_read;
  }
  return NULL;
}

GBytes *
moats_bytes_read_stream(FILE *stream, GError **error)
{
  g_auto(Buffer) buffer = { 0 };
  while (buffer_grow(&buffer, error)) {
    buffer.length += fread(buffer.data + buffer.length, 1, buffer.capacity - buffer.length, stream);
    if (ferror(stream)) {
      moats_fail(error, MOATS_ERROR_INVALID, "cannot read the input: %s", g_strerror(errno));
      return NULL;
    }
    if (feof(stream))
      return buffer_steal(&buffer);
  }
  return NULL;
}

/* Real instances compress to about a twentieth, and a gzip bomb to a thousandth. */
static gboolean
check_ratio(guint64 n_compressed, guint64 n_plain, GError **error)
{
  return n_plain <= UNCHECKED_RATIO_BYTES || n_plain <= MOATS_MAX_GZIP_RATIO * n_compressed ||
         moats_fail(error, MOATS_ERROR_INVALID,
                    "the gzip data unpacks to more than the limit of %u times its size",
                    MOATS_MAX_GZIP_RATIO);
}

/* A gzip member ends with its size, so one that is too large need not be unpacked. */
static gboolean
check_stated_size(GBytes *bytes, GError **error)
{
  gsize n_compressed;
  const guint8 *data = g_bytes_get_data(bytes, &n_compressed);
  guint32 stated = 0;
  if (n_compressed >= sizeof stated)
    memcpy(&stated, data + n_compressed - sizeof stated, sizeof stated);
  stated = GUINT32_FROM_LE(stated);
  return stated <= MOATS_MAX_FILE_BYTES || !check_ratio(n_compressed, stated, NULL) ||
         moats_fail(error, MOATS_ERROR_INVALID,
                    "the gzip data is cut short, or holds more than the limit of %u MiB",
                    MOATS_MAX_FILE_BYTES >> 20);
}

/* A buffer with no data only counts the bytes. */
static gboolean
gunzip(GBytes *bytes, Buffer *buffer, GCancellable *cancellable, GError **error)
{
  g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autofree guint8 *block = g_malloc(BLOCK_BYTES);
  gsize n_left;
  const guint8 *at = g_bytes_get_data(bytes, &n_left);
  GConverterResult result = G_CONVERTER_CONVERTED;
  while (result != G_CONVERTER_FINISHED || n_left > 0) {
    if (result == G_CONVERTER_FINISHED)
      g_converter_reset(G_CONVERTER(gzip)); /* for the next member */
    gsize n_read, n_written;
    result = g_converter_convert(G_CONVERTER(gzip), at, n_left, block, BLOCK_BYTES,
                                 G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL);
    if (result == G_CONVERTER_ERROR)
      return moats_fail(error, MOATS_ERROR_INVALID, "the gzip data is damaged or cut short");
    if (buffer->data != NULL)
      memcpy(buffer->data + buffer->length, block, n_written);
    at += n_read;
    n_left -= n_read;
    buffer->length += n_written;
    if (!check_size(buffer->length, error) ||
        !check_ratio(g_bytes_get_size(bytes) - n_left, buffer->length, error) ||
        g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
  }
  return TRUE;
}

GBytes *
moats_bytes_unpack(GBytes *bytes, GCancellable *cancellable, GError **error)
{
  if (!moats_bytes_begin_with(bytes, GZIP_MARK, strlen(GZIP_MARK)))
    return check_size(g_bytes_get_size(bytes), error) ? g_bytes_ref(bytes) : NULL;

  /* A first pass only measures, so that data past the limit costs no memory. */
  Buffer measure = { 0 };
  g_auto(Buffer) buffer = { 0 };
  if (!check_stated_size(bytes, error) || !gunzip(bytes, &measure, cancellable, error) ||
      !buffer_reserve(&buffer, measure.length + 1, error) ||
      !gunzip(bytes, &buffer, cancellable, error))
    return NULL;
  return buffer_steal(&buffer);
}

GBytes *
moats_bytes_convert(GBytes *bytes, const char *encoding, gboolean *is_whole, GError **error)
{
  g_autoptr(GCharsetConverter) converter = g_charset_converter_new("UTF-8", encoding, NULL);
  g_auto(Buffer) buffer = { 0 };
  gsize n_left, n_read, n_written;
  const guint8 *at = g_bytes_get_data(bytes, &n_left);
  guint8 block[4096];
  while (converter != NULL && n_left > 0 &&
         g_converter_convert(G_CONVERTER(converter), at, MIN(n_left, sizeof block / 4), block,
                             sizeof block, G_CONVERTER_NO_FLAGS, &n_read, &n_written,
                             NULL) != G_CONVERTER_ERROR) {
    gsize needed = buffer.length + n_written;
    if (!check_size(needed, error) ||
        (needed >= buffer.capacity && !buffer_reserve(&buffer, needed + needed / 8 + 1, error)))
      return NULL;
    memcpy(buffer.data + buffer.length, block, n_written);
    buffer.length = needed;
    at += n_read;
    n_left -= n_read;
  }
  *is_whole = n_left == 0;
  return buffer_steal(&buffer);
}

char *
moats_bytes_to_string(GBytes *bytes, gsize *length)
{
  char *text = g_bytes_unref_to_data(bytes, length);
  text = g_realloc(text, *length + 1);
  text[*length] = '\0';
  return text;
}

GBytes *
moats_bytes_pack(GBytes *bytes)
{
  g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
  g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(gzip));
  if (!g_output_stream_write_all(stream, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                 NULL, NULL, NULL) ||
      !g_output_stream_close(stream, NULL, NULL))
    g_error("out of memory");
  return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}

gboolean
moats_bytes_begin_with(GBytes *bytes, const char *start, gsize length)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  return size >= length && memcmp(data, start, length) == 0;
}
