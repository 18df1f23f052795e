#include "formats/common/decode.h"

#include <string.h>

#include "base/error.h"
#include "formats/io/bytes.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define DECLARATION_BYTES 200U
#define SAMPLE_BYTES 400U
#define DOS_END_OF_FILE '\x1a'

typedef struct {
  const char *name;
  const char *start;
  gsize length;
} Signature;

/* The byte-order mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
static const Signature encodings[] = {
  { "UTF-8", BYTE_ORDER_MARK, 3 },   { "UTF-32LE", "\xff\xfe\0\0", 4 },
  { "UTF-32BE", "\0\0\xfe\xff", 4 }, { "UTF-16LE", "\xff\xfe", 2 },
  { "UTF-16BE", "\xfe\xff", 2 },
};

static const Signature archives[] = {
  { "zip", "PK\3\4", 4 },
  { "bzip2", "BZh9", 4 },
  { "xz", "\xfd\x37zXZ", 5 },
  { "zstd", "\x28\xb5\x2f\xfd", 4 },
  { "gzip, twice over", "\x1f\x8b", 2 },
};

static const char *
find_signature(GBytes *bytes, const Signature *signatures, gsize n_signatures)
{
  for (gsize i = 0; i < n_signatures; i++)
    if (moats_bytes_begin_with(bytes, signatures[i].start, signatures[i].length))
      return signatures[i].name;
  return NULL;
}

/* Every format is mostly ASCII, which in UTF-16 has a zero byte always on the same side. */
static const char *
find_unmarked_utf16(const char *data, gsize size)
{
  gsize n_units = MIN(size, SAMPLE_BYTES) / 2, n_zeros[2] = { 0, 0 };
  for (gsize i = 0; i < 2 * n_units; i++)
    n_zeros[i % 2] += data[i] == 0;
  gsize most = MAX(n_zeros[0], n_zeros[1]), least = MIN(n_zeros[0], n_zeros[1]);
  if (most < 2 || 4 * most < n_units || 4 * least > most)
    return NULL;
  return n_zeros[1] == most ? "UTF-16LE" : "UTF-16BE";
}

/* Returns the length of the line break at `at`, or 0. CRLF converted twice is CR CR LF. */
static gsize
measure_break(const char *at, const char *end)
{
  if (*at != '\r')
    return *at == '\n';
  if (end - at > 2 && at[1] == '\r' && at[2] == '\n')
    return 3;
  return end - at > 1 && at[1] == '\n' ? 2 : 1;
}

static guint
find_line(const char *text, const char *place)
{
  guint line = 1;
  while (text < place) {
    gsize length = measure_break(text, place);
    line += length > 0;
    text += MAX(length, 1);
  }
  return line;
}

static gboolean
refuse_nul(MoatsReading *reading, const char *text, gsize length, GError **error)
{
  const char *nul = memchr(text, 0, length);
  if (nul == NULL)
    return TRUE;
  reading->line = find_line(text, nul);
  return moats_fail(error, MOATS_ERROR_INVALID, "a NUL byte: the file is not text, or is damaged");
}

static GBytes *
convert(MoatsReading *reading, GBytes *bytes, const char *encoding, GError **error)
{
  gboolean is_whole;
  g_autoptr(GBytes) converted = moats_bytes_convert(bytes, encoding, &is_whole, error);
  if (converted == NULL)
    return NULL;
  gsize length;
  const char *text = g_bytes_get_data(converted, &length), *fault;
  if (is_whole && !refuse_nul(reading, text, length, error))
    return NULL;
  if (g_utf8_validate_len(text, length, &fault) && is_whole)
    return g_steal_pointer(&converted);
  reading->line = find_line(text, fault);
  moats_fail(error, MOATS_ERROR_INVALID, "the text is not valid %s; save it as UTF-8", encoding);
  return NULL;
}

/* Returns the first byte that is a NUL or not UTF-8, or NULL. GLib validates byte by byte, so the
 * leading ASCII is skipped eight bytes at a time. */
static const char *
find_fault(const char *data, gsize size)
{
  static const guint64 ones = 0x0101010101010101U, high_bits = ones << 7;
  const char *at = data, *end = data + size, *fault;
  for (guint64 word; end - at >= (gssize)sizeof word; at += sizeof word) {
    memcpy(&word, at, sizeof word);
    if (((word | (word - ones)) & high_bits) != 0)
      break;
  }
  return g_utf8_validate_len(at, (gsize)(end - at), &fault) ? NULL : fault;
}

static gboolean
has_utf8_beyond_ascii(const char *data, gsize size)
{
  for (gsize i = 0; i < size; i++)
    if ((guchar)data[i] > 0x7f &&
        g_unichar_validate(g_utf8_get_char_validated(data + i, (gssize)(size - i))))
      return TRUE;
  return FALSE;
}

/* Converts from the encoding that an XML declaration names, or returns NULL. Files that claim
 * Latin-1 are mostly in Windows-1252, which extends it. */
static GBytes *
convert_as_declared(GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size);
  g_autofree char *start = g_strndup(data, MIN(size, DECLARATION_BYTES));
  g_autoptr(GRegex) pattern = g_regex_new("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)",
                                          G_REGEX_RAW, G_REGEX_MATCH_DEFAULT, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  if (!g_regex_match(pattern, start, G_REGEX_MATCH_DEFAULT, &match))
    return NULL;
  g_autofree char *name = g_match_info_fetch(match, 1);
  const char *encoding = g_ascii_strcasecmp(name, "ISO-8859-1") == 0 ? "Windows-1252" : name;
  g_autoptr(GBytes) text = convert(&(MoatsReading){ 0 }, bytes, encoding, NULL);
  if (text == NULL)
    return NULL;
  data = g_bytes_get_data(text, &size);
  return g_strstr_len(data, (gssize)size, "<?xml") != NULL ? g_steal_pointer(&text) : NULL;
}

/* Where part of the text is UTF-8, reading it all as Windows-1252 would garble that part. */
static GBytes *
convert_unmarked(MoatsReading *reading, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size), *fault = find_fault(data, size);
  if (fault == NULL)
    return g_bytes_ref(bytes);
  if (!refuse_nul(reading, data, size, error))
    return NULL;
  GBytes *declared = convert_as_declared(bytes);
  if (declared != NULL)
    return declared;
  if (has_utf8_beyond_ascii(data, size))
    return convert(reading, bytes, "UTF-8", error);
  reading->line = find_line(data, fault);
  moats_reading_note(reading, "the text is not UTF-8, so it is read as Windows-1252");
  reading->line = 0;
  return convert(reading, bytes, "Windows-1252", error);
}

static GBytes *
convert_to_utf8(MoatsReading *reading, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size);
  if (size == 0)
    return g_bytes_ref(bytes);
  const char *encoding = find_signature(bytes, encodings, G_N_ELEMENTS(encodings));
  if (encoding == NULL)
    encoding = find_unmarked_utf16(data, size);
  if (encoding == NULL)
    return convert_unmarked(reading, bytes, error);
  if (g_str_equal(encoding, "UTF-8") &&
      find_fault(data + strlen(BYTE_ORDER_MARK), size - strlen(BYTE_ORDER_MARK)) == NULL)
    return g_bytes_ref(bytes);
  return convert(reading, bytes, encoding, error);
}

static void
normalise_in_place(char *text, gsize length)
{
  const char *from = text, *end = text + length;
  while (strncmp(from, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
    from += strlen(BYTE_ORDER_MARK);
  if (from < end && end[-1] == DOS_END_OF_FILE)
    end--;
  while (from < end) {
    const char *carriage_return = memchr(from, '\r', (gsize)(end - from));
    gsize n_plain = (gsize)((carriage_return != NULL ? carriage_return : end) - from);
    if (text != from)
      memmove(text, from, n_plain);
    text += n_plain;
    from += n_plain;
    if (from < end) {
      from += measure_break(from, end);
      *text++ = '\n';
    }
  }
  *text = '\0';
}

static GBytes *
decompress(MoatsReading *reading, GBytes *bytes, GError **error)
{
  g_autoptr(GBytes) plain = moats_bytes_unpack(bytes, reading->cancellable, error);
  const char *archive =
      plain != NULL ? find_signature(plain, archives, G_N_ELEMENTS(archives)) : NULL;
  if (archive == NULL)
    return g_steal_pointer(&plain);
  moats_fail(error, MOATS_ERROR_UNSUPPORTED, "the file is packed with %s; unpack it first",
             archive);
  return NULL;
}

char *
moats_decode_take(MoatsReading *reading, GBytes *bytes, GError **error)
{
  GBytes *plain = decompress(reading, bytes, error);
  g_bytes_unref(bytes);
  if (plain == NULL)
    return NULL;
  GBytes *utf8 = convert_to_utf8(reading, plain, error);
  g_bytes_unref(plain);
  if (utf8 == NULL)
    return NULL;
  gsize length;
  char *text = moats_bytes_to_string(utf8, &length);
  normalise_in_place(text, length);
  return text;
}
