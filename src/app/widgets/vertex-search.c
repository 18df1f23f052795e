#include "app/widgets/vertex-search.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "app/widgets/report-line.h"
#include "model/number-text.h"
#include "narration/lookup.h"
#include "narration/phrases.h"
#include "paint/text.h"

#define MOST_MATCHES 7U

struct _MoatsVertexSearch {
  GtkBox parent_instance;
  MoatsSession *session;
  GArray *vertices; /* that are listed */
  guint selected;
  GtkWidget *canvas;
  GtkEditable *name_entry;
  GtkBox *matches;
  GtkLabel *match_count;
};

MOATS_DEFINE_WIDGET(MoatsVertexSearch, moats_vertex_search, GTK_TYPE_BOX)

static void
select_match(MoatsVertexSearch *self, guint selected)
{
  self->selected = selected;
  GtkWidget *line = gtk_widget_get_first_child(GTK_WIDGET(self->matches));
  for (guint i = 0; line != NULL; i++, line = gtk_widget_get_next_sibling(line))
    moats_set_css_class(line, "chosen", i == selected);
  g_autofree char *name =
      selected < self->vertices->len
          ? moats_text_of_vertex(moats_player_get_run(self->session->player)->instance,
                                 moats_list_get(self->vertices, selected))
          : g_strdup("");
  moats_describe(self->name_entry, name);
}

static void
list_matches(MoatsVertexSearch *self, const MoatsInstance *instance)
{
  g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
  MoatsLine lines[MOST_MATCHES];
  for (guint i = 0; i < self->vertices->len; i++) {
    guint vertex = moats_list_get(self->vertices, i);
    lines[i] = (MoatsLine){ MOATS_LINE_LINK, moats_text_of_vertex(instance, vertex),
                            g_strdup(moats_describe_vertex(instance, vertex)),
                            .subject = { MOATS_PART_VERTEX, vertex } };
    g_ptr_array_add(texts, lines[i].text);
    g_ptr_array_add(texts, lines[i].remark);
  }
  moats_show_report_lines(self->matches, lines, self->vertices->len);
  gtk_widget_set_visible(GTK_WIDGET(self->matches), self->vertices->len > 0);
  select_match(self, 0);
}

static void
search(MoatsVertexSearch *self)
{
  if (!gtk_widget_get_visible(GTK_WIDGET(self)))
    return;
  const MoatsInstance *instance = moats_player_get_run(self->session->player)->instance;
  const char *text = gtk_editable_get_text(self->name_entry);
  guint n_found = 0;
  g_clear_pointer(&self->vertices, g_array_unref);
  self->vertices = moats_search_vertices(instance, text, MOST_MATCHES, &n_found);
  list_matches(self, instance);

  g_autofree char *rest = moats_count_to_display(n_found - self->vertices->len);
  g_autofree char *more = g_strdup_printf("… and %s more", rest);
  gtk_label_set_text(self->match_count, n_found == 0 ? "No vertex has such a name" : more);
  gtk_widget_set_visible(GTK_WIDGET(self->match_count),
                         *text != '\0' && (n_found == 0 || n_found > MOST_MATCHES));
}

static void
choose_cb(MoatsVertexSearch *self)
{
  if (self->selected < self->vertices->len)
    gtk_widget_activate_action(GTK_WIDGET(self), "win.inspect", "(uu)", MOATS_PART_VERTEX,
                               moats_list_get(self->vertices, self->selected));
}

static gboolean
key_pressed_cb(MoatsVertexSearch *self, guint key)
{
  guint count = MAX(self->vertices->len, 1);
  if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    select_match(self, (self->selected + (key == GDK_KEY_Down ? 1 : count - 1)) % count);
  else if (key == GDK_KEY_Escape)
    gtk_widget_grab_focus(self->canvas);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

/* A focus controller would tell this while the focus is still on its way, too early to hide. */
static void
focus_moved_cb(MoatsVertexSearch *self, GParamSpec *property, GtkRoot *root)
{
  GtkWidget *focus = gtk_root_get_focus(root);
  if (focus == NULL || !gtk_widget_is_ancestor(focus, GTK_WIDGET(self)))
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void
realize_cb(GtkWidget *self)
{
  moats_connect(gtk_widget_get_root(self), "notify::focus-widget", focus_moved_cb, self);
}

MoatsVertexSearch *
moats_vertex_search_new(MoatsSession *session, MoatsCanvas *canvas)
{
  MoatsVertexSearch *self = g_object_new(MOATS_TYPE_VERTEX_SEARCH, "session", session, NULL);
  self->canvas = GTK_WIDGET(canvas);
  gtk_overlay_add_overlay(GTK_OVERLAY(gtk_widget_get_parent(self->canvas)), GTK_WIDGET(self));
  return self;
}

void
moats_vertex_search_open(MoatsVertexSearch *self)
{
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  search(self);
  gtk_widget_grab_focus(GTK_WIDGET(self->name_entry));
  gtk_editable_select_region(self->name_entry, 0, -1);
}

static void
connect_session(MoatsVertexSearch *self)
{
  moats_connect(self->session->player, "run-changed", search, self);
  moats_connect(self, "realize", realize_cb, self);
}

static void
moats_vertex_search_finalize(GObject *object)
{
  MoatsVertexSearch *self = MOATS_VERTEX_SEARCH(object);
  g_clear_pointer(&self->vertices, g_array_unref);
  G_OBJECT_CLASS(moats_vertex_search_parent_class)->finalize(object);
}

static void
moats_vertex_search_class_init(MoatsVertexSearchClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "widgets/vertex-search");
  G_OBJECT_CLASS(class)->finalize = moats_vertex_search_finalize;
  moats_class_add_session(class, MoatsVertexSearch, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsVertexSearch, name_entry);
  gtk_widget_class_bind_template_child(widget_class, MoatsVertexSearch, matches);
  gtk_widget_class_bind_template_child(widget_class, MoatsVertexSearch, match_count);
  gtk_widget_class_bind_template_callback(widget_class, search);
  gtk_widget_class_bind_template_callback(widget_class, choose_cb);
  gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
}
