#include "formats/json/json-lecture.h"

#include <math.h>

#include "base/error.h"
#include "formats/common/json-text.h"
#include "formats/json/json-fields.h"
#include "model/input-limits.h"

#define LAST_STEP (2.0 * MOATS_MAX_ARCS + 1)

typedef struct {
  MoatsReading *reading;
  const MoatsJson *graph;
  MoatsInstance *instance;
  GString *others;
  GHashTable *decided; /* the iterations that have a choice, for each algorithm */
} Reader;

typedef gboolean (*EntryFunc)(Reader *self, const MoatsJson *entry, GError **error);

static gboolean
is_field(const MoatsJson *member, const MoatsJsonField *fields, gsize n_fields)
{
  for (gsize i = 0; i < n_fields; i++)
    if (*fields[i].value == member)
      return TRUE;
  return FALSE;
}

/* The first `n_required` fields must be there. An unknown key is refused, since saving would lose
 * it. */
static gboolean
pick_entry(Reader *self, const MoatsJson *entry, const char *what, const MoatsJsonField *fields,
           gsize n_fields, gsize n_required, GError **error)
{
  if (!moats_json_pick(self->reading, entry, what, fields, n_fields, self->others, error))
    return FALSE;
  for (const MoatsJson *member = moats_json_first(entry); member != NULL;
       member = moats_json_next(entry, member)) {
    if (member->kind == MOATS_JSON_NULL || is_field(member, fields, n_fields))
      continue;
    self->reading->line = member->line;
    moats_fail_quoting(error, "cannot have “%s”", member->key);
    g_prefix_error(error, "%s ", what);
    return FALSE;
  }
  for (gsize i = 0; i < n_required; i++)
    if (*fields[i].value == NULL)
      return moats_fail(error, MOATS_ERROR_INVALID, "%s needs “%s”", what, fields[i].key);
  return TRUE;
}

static gboolean
read_algorithm(Reader *self, const MoatsJson *value, MoatsAlgorithm *algorithm, GError **error)
{
  *algorithm = MOATS_ALGORITHM_BUCKETS;
  return value == NULL ||
         (moats_json_expect(self->reading, value, MOATS_JSON_STRING, "“algorithm”", error) &&
          (moats_algorithm_from_name(value->text, algorithm) ||
           moats_fail_quoting(error, "“algorithm” must be buckets or standard, not “%s”",
                              value->text)));
}

static gboolean
read_bucket(Reader *self, const MoatsJson *value, MoatsBucketKind *kind, GError **error)
{
  if (!moats_json_expect(self->reading, value, MOATS_JSON_STRING, "“bucket”", error))
    return FALSE;
  for (*kind = 0; *kind < MOATS_N_BUCKET_KINDS; (*kind)++)
    if (g_str_equal(value->text, moats_bucket_kind_name(*kind)))
      return TRUE;
  return moats_fail_quoting(
      error, "“bucket” must be single, antenna, expansion or killer, not “%s”", value->text);
}

static gboolean
read_number(Reader *self, const MoatsJson *value, const char *what, double least, double *number,
            GError **error)
{
  if (!moats_json_expect(self->reading, value, MOATS_JSON_NUMBER, what, error))
    return FALSE;
  *number = g_ascii_strtod(value->text, NULL);
  if (isnan(*number))
    return moats_fail(error, MOATS_ERROR_INVALID, "%s must be a finite number", what);
  if (*number < least)
    return moats_fail(error, MOATS_ERROR_INVALID, "%s must be at least %.0f", what, least);
  return *number <= LAST_STEP ||
         moats_fail(error, MOATS_ERROR_INVALID, "%s is more than any run can have", what);
}

static gboolean
read_whole(Reader *self, const MoatsJson *value, const char *what, guint least, guint *whole,
           GError **error)
{
  double number = 0;
  if (!read_number(self, value, what, least, &number, error))
    return FALSE;
  *whole = (guint)number;
  return *whole == number ||
         moats_fail(error, MOATS_ERROR_INVALID, "%s must be a whole number", what);
}

static gboolean
read_bookmark(Reader *self, const MoatsJson *entry, GError **error)
{
  const MoatsJson *step = NULL, *algorithm = NULL, *caption = NULL;
  const MoatsJsonField fields[] = {
    { "step", &step },
    { "algorithm", &algorithm },
    { "caption", &caption },
  };
  MoatsBookmark bookmark = { 0 };
  const char *text = "";
  if (!pick_entry(self, entry, "a stop of the tour", fields, G_N_ELEMENTS(fields), 1, error) ||
      !read_number(self, step, "“step”", 0, &bookmark.step, error) ||
      !read_algorithm(self, algorithm, &bookmark.algorithm, error) ||
      (caption != NULL && !moats_json_get_text(self->reading, caption, "“caption”", &text, error)))
    return FALSE;
  bookmark.caption = g_ref_string_new(text);
  g_array_append_val(self->instance->tour, bookmark);
  return TRUE;
}

/* Only the run can find out whether the choice names a tied bucket. */
static gboolean
read_choice(Reader *self, const MoatsJson *entry, GError **error)
{
  const MoatsJson *iteration = NULL, *arc = NULL, *bucket = NULL, *algorithm = NULL;
  const MoatsJsonField fields[] = {
    { "iteration", &iteration },
    { "arc", &arc },
    { "bucket", &bucket },
    { "algorithm", &algorithm },
  };
  MoatsChoice choice = { 0 };
  if (!pick_entry(self, entry, "a choice", fields, G_N_ELEMENTS(fields), 3, error) ||
      !read_whole(self, iteration, "“iteration”", 1, &choice.iteration, error) ||
      !read_whole(self, arc, "“arc”", 0, &choice.arc, error) ||
      !read_bucket(self, bucket, &choice.bucket, error) ||
      !read_algorithm(self, algorithm, &choice.algorithm, error))
    return FALSE;
  self->reading->line = entry->line;
  if (!g_hash_table_add(self->decided,
                        GUINT_TO_POINTER(MOATS_N_ALGORITHMS * choice.iteration + choice.algorithm)))
    return moats_fail(error, MOATS_ERROR_INVALID, "a second choice for iteration %u of “%s”",
                      choice.iteration, moats_algorithm_name(choice.algorithm));
  g_array_append_val(self->instance->choices, choice);
  return TRUE;
}

/* Once saved, the file is Moats's own, in which this member would be an error. So underscores go in
 * front of its key until the key is unused. */
static void
keep_as_unknown(Reader *self, const MoatsJson *member)
{
  g_autoptr(GString) key = g_string_new(member->key);
  while (moats_json_find(self->graph, key->str) != NULL)
    g_string_prepend_c(key, '_');
  g_autofree char *old_extra = self->instance->graph_extra;
  GString *extra = g_string_new(old_extra);
  moats_json_append_key(extra, old_extra != NULL ? ", " : "", key->str);
  moats_json_append_value(extra, member);
  self->instance->graph_extra = g_string_free(extra, FALSE);
}

static gboolean
read_member(Reader *self, const MoatsJson *list, EntryFunc read_entry, GArray *entries,
            GError **error)
{
  if (list == NULL)
    return TRUE;
  gboolean is_native = moats_json_find(self->graph, "moats") != NULL;
  GError **reported = is_native ? error : NULL;
  g_autofree char *what = g_strdup_printf("“%s”", list->key);
  gboolean ok = moats_json_expect(self->reading, list, MOATS_JSON_LIST, what, reported);
  for (const MoatsJson *entry = moats_json_first(list); ok && entry != NULL;
       entry = moats_json_next(list, entry))
    ok = read_entry(self, entry, reported);
  if (ok || is_native)
    return ok;
  g_array_set_size(entries, 0);
  keep_as_unknown(self, list);
  return TRUE;
}

static int
compare_iterations(gconstpointer first, gconstpointer second)
{
  const MoatsChoice *a = first, *b = second;
  return (a->iteration > b->iteration) - (a->iteration < b->iteration);
}

gboolean
moats_json_read_lecture(MoatsReading *reading, const MoatsJson *graph, const MoatsJson *tour,
                        const MoatsJson *choices, MoatsInstance *instance, GError **error)
{
  g_autoptr(GString) others = g_string_new(NULL);
  g_autoptr(GHashTable) decided = g_hash_table_new(NULL, NULL);
  Reader self = { reading, graph, instance, others, decided };
  if (!read_member(&self, tour, read_bookmark, instance->tour, error) ||
      !read_member(&self, choices, read_choice, instance->choices, error))
    return FALSE;
  g_array_sort(instance->choices, compare_iterations);
  return TRUE;
}
