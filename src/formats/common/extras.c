#include "formats/common/extras.h"

#include "model/input-limits.h"

/* Ten of the allowed attributes are left for those that Moats itself writes. */
#define MAX_COLUMNS (MOATS_MAX_ATTRIBUTES - 10)

static guint
count_rows(const MoatsInstance *instance, MoatsExtraOwner owner)
{
  if (owner == MOATS_OF_VERTICES)
    return instance->vertices->len;
  return owner == MOATS_OF_ARCS ? instance->arcs->len : 1;
}

static const char *
get_extra(const MoatsInstance *instance, MoatsExtraOwner owner, guint row)
{
  if (owner == MOATS_OF_VERTICES)
    return moats_instance_vertex(instance, row)->extra;
  if (owner == MOATS_OF_ARCS)
    return moats_instance_arc(instance, row)->extra;
  return owner == MOATS_OF_GRAPH ? instance->graph_extra : instance->file_extra;
}

/* Returns a JSON list with an object for each row, or NULL if all would be empty. */
static char *
join_rows(const MoatsInstance *instance, MoatsExtraOwner owner)
{
  g_autoptr(GString) list = g_string_new("[");
  gboolean has_any = FALSE;
  for (guint row = 0; row < count_rows(instance, owner); row++) {
    const char *extra = get_extra(instance, owner, row);
    has_any |= extra != NULL;
    g_string_append(list, row > 0 ? ",{" : "{");
    g_string_append_c(g_string_append(list, extra != NULL ? extra : ""), '}');
  }
  return has_any ? g_strconcat(list->str, "]", NULL) : NULL;
}

static MoatsExtraColumn *
find_column(const MoatsExtras *self, const char *name)
{
  guint number = GPOINTER_TO_UINT(g_hash_table_lookup(self->column_by_name, name));
  return number > 0 ? &g_array_index(self->columns, MoatsExtraColumn, number - 1) : NULL;
}

static gboolean
is_cell(const MoatsJson *member)
{
  return member->text != NULL && member->kind != MOATS_JSON_NULL;
}

/* Returns FALSE if the table cannot hold this member. */
static gboolean
add_to_column(MoatsExtras *self, const MoatsJson *member, const char *const *reserved)
{
  if (!is_cell(member) || reserved == NULL || *member->key == '\0' ||
      moats_is_among(member->key, reserved))
    return FALSE;
  if (find_column(self, member->key) == NULL && self->columns->len < MAX_COLUMNS) {
    MoatsExtraColumn column = { member->key, member->kind, TRUE };
    g_array_append_val(self->columns, column);
    g_hash_table_insert(self->column_by_name, (gpointer)member->key,
                        GUINT_TO_POINTER(self->columns->len));
  }
  MoatsExtraColumn *column = find_column(self, member->key);
  if (column == NULL)
    return FALSE;
  if (column->kind != member->kind)
    column->kind = MOATS_JSON_STRING;
  column->whole &= g_ascii_string_to_signed(member->text, 10, G_MININT64, G_MAXINT64, NULL, NULL);
  return TRUE;
}

/* NetworkX's "multigraph" only describes the edges, which are kept. */
static gboolean
is_safe_to_drop(const MoatsJson *member, MoatsExtraOwner owner)
{
  return member->kind == MOATS_JSON_NULL ||
         (owner == MOATS_OF_FILE && g_str_equal(member->key, "multigraph"));
}

void
moats_extras_init(MoatsExtras *self, MoatsWriting *writing, MoatsExtraOwner owner,
                  const char *const *reserved)
{
  *self = (MoatsExtras){
    .columns = g_array_new(FALSE, FALSE, sizeof(MoatsExtraColumn)),
    .column_by_name = g_hash_table_new(g_str_hash, g_str_equal),
  };
  g_autofree char *text = join_rows(writing->instance, owner);
  if (text == NULL)
    return;
  if (!moats_json_tree_init(&self->tree, &(MoatsReading){ 0 }, text, NULL)) {
    moats_writing_add_loss(writing, "other attributes");
    return;
  }
  const MoatsJson *rows = self->tree.values;
  for (const MoatsJson *row = moats_json_first(rows); row != NULL; row = moats_json_next(rows, row))
    for (const MoatsJson *member = moats_json_first(row); member != NULL;
         member = moats_json_next(row, member))
      if (!add_to_column(self, member, reserved) && !is_safe_to_drop(member, owner))
        moats_writing_drop_attribute(writing, member->key);
  self->next_row = moats_json_first(rows);
  self->cells = g_new(const MoatsJson *, self->columns->len);
}

void
moats_extras_clear(MoatsExtras *self)
{
  moats_json_tree_clear(&self->tree);
  g_clear_pointer(&self->columns, g_array_unref);
  g_clear_pointer(&self->column_by_name, g_hash_table_unref);
  g_clear_pointer(&self->cells, g_free);
}

const MoatsJson *const *
moats_extras_next_row(MoatsExtras *self)
{
  if (self->columns->len == 0)
    return NULL;
  for (guint column = 0; column < self->columns->len; column++)
    self->cells[column] = NULL;
  const MoatsJson *row = self->next_row;
  for (const MoatsJson *member = moats_json_first(row); member != NULL;
       member = moats_json_next(row, member)) {
    const MoatsExtraColumn *column = find_column(self, member->key);
    if (column != NULL && is_cell(member))
      self->cells[column - moats_extras_column(self, 0)] = member;
  }
  self->next_row = moats_json_end(row);
  return self->cells;
}

void
moats_extras_drop(MoatsWriting *writing, MoatsExtraOwner owner)
{
  g_auto(MoatsExtras) extras;
  moats_extras_init(&extras, writing, owner, NULL);
}
