// Prevents two crashes in GLib, which takes a schema's private fields.
#include <mutex>
#include <utility>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// How the private GSettingsSchema begins.
struct SchemaHead {
  void* source;
  const char* gettext_domain;
  const char* path;
  GQuark* items;
  int n_items;
  void* table;
  const char* id;
  GSettingsSchema* extends;
};

// Null if this GLib has another layout.
SchemaHead* HeadOf(GSettingsSchema* schema) {
  auto* head = reinterpret_cast<SchemaHead*>(schema);
  bool is_known = head->id == g_settings_schema_get_id(schema) &&
                  head->path == g_settings_schema_get_path(schema);
  return is_known ? head : nullptr;
}

GSettingsSchema* SchemaArgument(const Napi::Value& value) {
  return static_cast<GSettingsSchema*>(Unwrap(value, G_TYPE_SETTINGS_SCHEMA, "Gio.SettingsSchema"));
}

// GLib crashes when it lists a relocatable schema that has a child with a fixed path: it compares
// that path with one built from the parent's, which is null. So the list, which GLib keeps, is made
// while the parent has a path that fits no child.
void PrepareList(GSettingsSchema* schema) {
  SchemaHead* head = HeadOf(schema);
  if (!head || head->path || head->items) return;
  head->path = "";
  g_strfreev(g_settings_schema_list_keys(schema));
  head->path = nullptr;
  // GLib would make an empty list anew each time.
  if (!head->items) head->items = g_new0(GQuark, 1);
}

// GLib also lists the keys by itself, when the backend announces that a whole path has changed.
gboolean BeforeChange(GSignalInvocationHint*, guint, const GValue* arguments, gpointer) {
  GSettingsSchema* schema = nullptr;
  g_object_get(g_value_get_object(arguments), "settings-schema", &schema, nullptr);
  if (Owned<GSettingsSchema, g_settings_schema_unref> owned{schema}) PrepareList(schema);
  return TRUE;
}

// (schema) makes it safe to list, and from then on every schema whose settings change.
Napi::Value PrepareSchema(const Napi::CallbackInfo& info) {
  static std::once_flag hooked;
  std::call_once(hooked, [] {
    g_type_class_ref(G_TYPE_SETTINGS);
    for (const char* name : {"change-event", "writable-change-event"})
      g_signal_add_emission_hook(g_signal_lookup(name, G_TYPE_SETTINGS), 0, BeforeChange, nullptr,
                                 nullptr);
  });
  PrepareList(SchemaArgument(info[0]));
  return {};
}

// (schema, name). GLib aborts on an inherited child, and newer versions of has_key find those too,
// so the base schema is hidden during the look-up.
Napi::Value HasOwnChild(const Napi::CallbackInfo& info) {
  GSettingsSchema* schema = SchemaArgument(info[0]);
  std::string key = info[1].As<Napi::String>().Utf8Value() + '/';
  SchemaHead* head = HeadOf(schema);
  GSettingsSchema* base = head ? std::exchange(head->extends, nullptr) : nullptr;
  bool found = g_settings_schema_has_key(schema, key.c_str());
  if (head) head->extends = base;
  return Napi::Boolean::New(info.Env(), found);
}

const Exports exports{{"prepareSchema", PrepareSchema}, {"hasOwnChild", HasOwnChild}};

}  // namespace
}  // namespace gio
