/* Commands are drawn from the real action groups, so a new one is tried without being listed here,
 * unless it takes a string. */
#include "app/random/user.h"
#include "app/window/view-table.h"

#define USUAL_WEIGHT 20

/* Commands that open a window are rare, since that costs as much as hundreds of steps. */
static const struct {
  const char *name;
  guint weight;
} weights[] = {
  { "about", 1 },          { "advance", 60 },      { "ask", 40 },       { "bookmark", 5 },
  { "copy-picture", 1 },   { "examples", 1 },      { "export", 3 },     { "find", 5 },
  { "judge-tree", 5 },     { "leave", 8 },         { "new", 3 },        { "open", 1 },
  { "other-style", 2 },    { "present", 4 },       { "quit", 1 },       { "reduce", 2 },
  { "reduce-example", 1 }, { "reopen-tie", 100 },  { "save", 2 },       { "save-as", 1 },
  { "stage", 60 },         { "shortcuts", 1 },     { "show-notes", 1 }, { "step-back", 40 },
  { "step-forward", 120 }, { "stop-at-ties", 40 }, { "style", 2 },      { "undo", 60 },
  { "view", 60 },
};

/* Values are looked up by the action's name, or else by the type of its parameter. */
static const struct {
  const char *key, *values;
} parameters[] = {
  { "advance", "1|1|-1" },
  { "algorithm", "'buckets'|'standard'" },
  { "choose", "0|0|1|1|2|3|8" },
  { "kind", "'root'|'terminal'|'steiner'" },
  { "run-until", "0|1|2" },
  { "show-notes", "'One note\\n<b>and another'" },
  { "speed", "0.25|1.0|16.0|16.0" },
  { "stage", "0|1|2|3|4|5" },
  { "style", "'system'|'light'|'dark'" },
  { "tool", "'select'|'draw'" },
  { "type-cost", "'0'|'7'" },
  { "i", "-1|1" },
  { "d", "0.5|2.0" },
  { "(ii)", "(-1, 0)|(1, 0)|(0, -1)|(0, 1)" },
};

static guint
weigh(const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS(weights); i++)
    if (g_str_equal(weights[i].name, name))
      return weights[i].weight;
  return USUAL_WEIGHT;
}

static const char *
find_values(const char *name, const GVariantType *type)
{
  g_autofree char *signature = g_variant_type_dup_string(type);
  for (guint i = 0; i < G_N_ELEMENTS(parameters); i++)
    if (g_str_equal(parameters[i].key, name) || g_str_equal(parameters[i].key, signature))
      return parameters[i].values;
  g_error("list some parameters for the action “%s” in %s", name, __FILE__);
}

/* Returns NULL if there is nothing to inspect. */
static GVariant *
pick_subject(User *self)
{
  const MoatsInstance *instance =
      moats_player_get_run(window_session(self->window)->player)->instance;
  MoatsPart part = one_in(self, 2) ? MOATS_PART_ARC : MOATS_PART_VERTEX;
  guint count = part == MOATS_PART_ARC ? instance->arcs->len : instance->vertices->len;
  return count > 0 ? g_variant_new("(uu)", part, roll(self, count)) : NULL;
}

/* The first view is twice as likely as each other. */
static const char *
pick_view(User *self)
{
  guint n_views = 0;
  while (moats_views[n_views].name != NULL)
    n_views++;
  guint lot = roll(self, n_views + 1);
  return moats_views[lot > 0 ? lot - 1 : 0].name;
}

static GVariant *
pick_parameter(User *self, const char *name, const GVariantType *type)
{
  if (g_str_equal(name, "inspect"))
    return pick_subject(self);
  if (g_str_equal(name, "view"))
    return g_variant_new_string(pick_view(self));
  if (g_str_equal(name, "stage"))
    return g_variant_new_string(moats_stage_name(roll(self, MOATS_N_STAGES)));
  if (g_str_equal(name, "open-uri")) {
    g_autoptr(GFile) file = pick_sample(self);
    return g_variant_new_take_string(g_file_get_uri(file));
  }
  g_autofree char *text = pick_part(self, find_values(name, type));
  return g_variant_new_parsed(text);
}

static int
compare_names(const void *a, const void *b)
{
  return g_strcmp0(*(char *const *)a, *(char *const *)b);
}

/* A disabled action may be drawn, so that rare ones do not become common when few are enabled. */
static char *
pick_name(User *self, GActionGroup *group)
{
  g_auto(GStrv) names = g_action_group_list_actions(group);
  guint n_names = g_strv_length(names), total = 0, i = 0;
  qsort(names, n_names, sizeof *names, compare_names);
  for (guint n = 0; n < n_names; n++)
    total += weigh(names[n]);
  for (guint lot = roll(self, total); lot >= weigh(names[i]); i++)
    lot -= weigh(names[i]);
  return g_strdup(names[i]);
}

void
give_command(User *self, GActionGroup *group, const char *prefix)
{
  g_autofree char *name = pick_name(self, group);
  if (!g_action_group_get_action_enabled(group, name))
    return;
  const GVariantType *type = g_action_group_get_action_parameter_type(group, name);
  GVariant *parameter = type != NULL ? pick_parameter(self, name, type) : NULL;
  if (type != NULL && parameter == NULL)
    return;
  g_autofree char *detailed = g_action_print_detailed_name(name, parameter);
  record(self, "%s.%s", prefix, detailed);
  g_action_group_activate_action(group, name, parameter);
}

gboolean
answer_prompt(User *self)
{
  g_autoptr(GPtrArray) options = moats_lesson_list_options(window_session(self->window)->lesson);
  if (options->len == 0)
    return FALSE;
  guint option = roll(self, options->len);
  record(self, "take option %u of %u", option + 1, options->len);
  g_action_group_activate_action(G_ACTION_GROUP(self->window), "choose",
                                 g_variant_new_int32((int)option));
  return TRUE;
}
