// GApplication treats a numeric option of zero as not given, so `--line=0` would be lost. These
// options get storage of their own, whose initial value is the lowest of its type.
#include <deque>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_number_options, number_options)

struct NumberOption {
  std::string name, description, placeholder;
  GOptionArg type;
  // GLib writes to the one of the option's type.
  gint32 int32 = G_MININT32;
  gint64 int64 = G_MININT64;
  double real = -G_MAXDOUBLE;

  void* Storage() {
    if (type == G_OPTION_ARG_INT) return &int32;
    return type == G_OPTION_ARG_INT64 ? static_cast<void*>(&int64) : &real;
  }

  // Null unless the option was given.
  GVariant* NewValue() const {
    if (int32 != G_MININT32) return g_variant_new_int32(int32);
    if (int64 != G_MININT64) return g_variant_new_int64(int64);
    return real != -G_MAXDOUBLE ? g_variant_new_double(real) : nullptr;
  }
};

using NumberOptions = std::deque<NumberOption>;

NumberOptions* OptionsOf(void* app) {
  return static_cast<NumberOptions*>(g_object_get_qdata(G_OBJECT(app), number_options_quark()));
}

// An emission hook runs before every handler.
gboolean PackValues(GSignalInvocationHint*, guint, const GValue* values, gpointer) {
  const NumberOptions* options = OptionsOf(g_value_peek_pointer(&values[0]));
  auto* dict = static_cast<GVariantDict*>(g_value_get_boxed(&values[1]));
  if (!options || !dict) return TRUE;
  for (const NumberOption& option : *options)
    if (GVariant* value = option.NewValue())
      g_variant_dict_insert_value(dict, option.name.c_str(), value);
  return TRUE;
}

// (app, name, short name, flags, type, description, placeholder), which lib/ has checked.
Napi::Value AddNumberOption(const Napi::CallbackInfo& info) {
  [[maybe_unused]] static gulong hook = g_signal_add_emission_hook(
      g_signal_lookup("handle-local-options", G_TYPE_APPLICATION), 0, PackValues, nullptr, nullptr);
  auto* app = G_APPLICATION(PointerOf(info[0]));
  if (!OptionsOf(app))
    g_object_set_qdata_full(G_OBJECT(app), number_options_quark(), new NumberOptions,
                            Delete<NumberOptions>);
  auto text = [&](int index) { return info[index].As<Napi::String>().Utf8Value(); };
  NumberOption& option = OptionsOf(app)->emplace_back(
      NumberOption{text(1), text(5), text(6), GOptionArg(IntOf(info[4]))});
  const GOptionEntry entries[] = {
      {option.name.c_str(), static_cast<char>(IntOf(info[2])), IntOf(info[3]), option.type,
       option.Storage(), option.description.c_str(),
       option.placeholder.empty() ? nullptr : option.placeholder.c_str()},
      {}};
  g_application_add_main_option_entries(app, entries);
  return {};
}

const Exports exports{{"addNumberOption", AddNumberOption}};

}  // namespace
}  // namespace gio
