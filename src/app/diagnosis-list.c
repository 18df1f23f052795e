#include "app/diagnosis-list.h"

#include "app/glue.h"

struct _MoatsDiagnosisList {
  GtkBox parent_instance;
  MoatsDocument *document;
};

G_DEFINE_FINAL_TYPE(MoatsDiagnosisList, moats_diagnosis_list, GTK_TYPE_BOX)

void
moats_diagnosis_list_follow(MoatsDiagnosisList *self, MoatsDocument *document)
{
  self->document = g_object_ref(document);
}

static void
moats_diagnosis_list_dispose(GObject *object)
{
  g_clear_object(&MOATS_DIAGNOSIS_LIST(object)->document);
  G_OBJECT_CLASS(moats_diagnosis_list_parent_class)->dispose(object);
}

static void
moats_diagnosis_list_class_init(MoatsDiagnosisListClass *class)
{
  G_OBJECT_CLASS(class)->dispose = moats_diagnosis_list_dispose;
  moats_signal_new(class, "pointed", G_TYPE_POINTER);
}

static void
moats_diagnosis_list_init(MoatsDiagnosisList *self)
{
}
