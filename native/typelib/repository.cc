#include "typelib/repository.h"

#include <cstring>

#include "core/exports.h"
#include "typelib/typelib-json.h"

namespace gio {
namespace {

std::string Text(const Napi::Value& value) { return value.As<Napi::String>(); }

Napi::Value Json(Napi::Env env, const std::string& text) { return Napi::String::New(env, text); }

GITypelib* Require(Napi::Env env, const char* ns, const char* version) {
  GError* raw = nullptr;
  GITypelib* typelib = g_irepository_require(nullptr, ns, version, GIRepositoryLoadFlags(0), &raw);
  if (OwnedError error{raw}) throw Napi::Error::New(env, error->message);
  return typelib;
}

Napi::Value RequireNamespace(const Napi::CallbackInfo& info) {
  std::string ns = Text(info[0]);
  Require(info.Env(), ns.c_str(), info[1].IsString() ? Text(info[1]).c_str() : nullptr);
  Owned<char*, g_strfreev> dependencies(
      g_irepository_get_immediate_dependencies(nullptr, ns.c_str()));
  return Json(info.Env(),
              JsonObject()
                  .Text("name", ns.c_str())
                  .Text("version", g_irepository_get_version(nullptr, ns.c_str()))
                  .Raw("dependencies",
                       JsonList(g_strv_length(dependencies.get()),
                                [&](int i) { return JsonObject::Quote(dependencies.get()[i]); }))
                  .Done());
}

// libgirepository tells of a library that it cannot open only in a warning, at the first look-up.
Napi::Value OpenLibraries(const Napi::CallbackInfo& info) {
  GITypelib* typelib = Require(info.Env(), Text(info[0]).c_str(), nullptr);
  std::string failure;
  GLogFunc keep = [](const char*, GLogLevelFlags, const char* message, gpointer text) {
    *static_cast<std::string*>(text) = message;
  };
  auto levels = GLogLevelFlags(G_LOG_LEVEL_WARNING | G_LOG_FLAG_FATAL);
  GLogLevelFlags fatal = g_log_set_always_fatal(G_LOG_LEVEL_ERROR);
  guint plain = g_log_set_handler(nullptr, levels, keep, &failure);
  guint named = g_log_set_handler("GLib-GIRepository", levels, keep, &failure);
  void* unused;
  g_typelib_symbol(typelib, "g_free", &unused);
  g_log_remove_handler("", plain);
  g_log_remove_handler("GLib-GIRepository", named);
  g_log_set_always_fatal(fatal);
  return failure.empty() ? info.Env().Undefined() : Json(info.Env(), failure);
}

Napi::Value HasSymbol(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), FindSymbol(Text(info[0]), Text(info[1])) != nullptr);
}

Napi::Value TypelibSearchPath(const Napi::CallbackInfo& info) {
  g_irepository_get_default();  // Fills the path.
  Napi::Array folders = Napi::Array::New(info.Env());
  for (GSList* link = g_irepository_get_search_path(); link; link = link->next)
    folders.Set(folders.Length(), static_cast<const char*>(link->data));
  return folders;
}

Napi::Value ListEntries(const Napi::CallbackInfo& info) {
  std::string ns = Text(info[0]);
  return Json(info.Env(), JsonList(g_irepository_get_n_infos(nullptr, ns.c_str()), [&](int i) {
                OwnedInfo entry(g_irepository_get_info(nullptr, ns.c_str(), i));
                return JsonObject()
                    .Text("name", g_base_info_get_name(entry.get()))
                    .Text("kind", EntryKind(entry.get()))
                    .Done();
              }));
}

Napi::Value DescribeEntry(const Napi::CallbackInfo& info) {
  OwnedInfo entry = FindEntry(Text(info[0]));
  return entry ? Json(info.Env(), EntryJson(entry.get())) : info.Env().Undefined();
}

GIBaseInfo* FindFunction(GIBaseInfo* owner, const char* name) {
  if (GI_IS_OBJECT_INFO(owner)) return g_object_info_find_method(owner, name);
  if (GI_IS_INTERFACE_INFO(owner)) return g_interface_info_find_method(owner, name);
  if (GI_IS_UNION_INFO(owner)) return g_union_info_find_method(owner, name);
  if (GI_IS_STRUCT_INFO(owner)) return g_struct_info_find_method(owner, name);
  for (int i = 0; GI_IS_ENUM_INFO(owner) && i < g_enum_info_get_n_methods(owner); i++) {
    OwnedInfo function(g_enum_info_get_method(owner, i));
    if (!strcmp(g_base_info_get_name(function.get()), name)) return function.release();
  }
  return nullptr;
}

GIBaseInfo* FindMember(GIBaseInfo* owner, const std::string& group, const char* name) {
  if (group == "functions") return FindFunction(owner, name);
  if (GI_IS_OBJECT_INFO(owner))
    return group == "signals" ? g_object_info_find_signal(owner, name)
                              : g_object_info_find_vfunc(owner, name);
  if (GI_IS_INTERFACE_INFO(owner))
    return group == "signals" ? g_interface_info_find_signal(owner, name)
                              : g_interface_info_find_vfunc(owner, name);
  return nullptr;
}

// (entry) describes a function or a callback type; (entry, group, name) a member of an entry.
Napi::Value DescribeCallable(const Napi::CallbackInfo& info) {
  OwnedInfo found = FindEntry(Text(info[0]));
  if (found && info[1].IsString())
    found.reset(FindMember(found.get(), Text(info[1]), Text(info[2]).c_str()));
  if (!found || !GI_IS_CALLABLE_INFO(found.get())) return info.Env().Undefined();
  return Json(info.Env(), CallableJson(found.get()));
}

Napi::Value DescribeVtable(const Napi::CallbackInfo& info) {
  OwnedInfo owner = FindEntry(Text(info[0]));
  OwnedInfo vtable(GI_IS_OBJECT_INFO(owner.get()) ? g_object_info_get_class_struct(owner.get())
                                                  : g_interface_info_get_iface_struct(owner.get()));
  JsonObject offsets;

  for (int i = 0; vtable && i < g_struct_info_get_n_fields(vtable.get()); i++) {
    OwnedInfo field(g_struct_info_get_field(vtable.get(), i));
    offsets.Number(g_base_info_get_name(field.get()), g_field_info_get_offset(field.get()));
  }
  return Json(info.Env(), offsets.Done());
}

Napi::Value ErrorEnumOf(const Napi::CallbackInfo& info) {
  OwnedInfo found(
      g_irepository_find_by_error_domain(nullptr, g_quark_from_string(Text(info[0]).c_str())));
  return found ? Json(info.Env(), QualifiedName(found.get())) : info.Env().Undefined();
}

const Exports exports{{"requireNamespace", RequireNamespace},
                      {"openLibraries", OpenLibraries},
                      {"typelibSearchPath", TypelibSearchPath},
                      {"listEntries", ListEntries},
                      {"describeEntry", DescribeEntry},
                      {"describeCallable", DescribeCallable},
                      {"describeVtable", DescribeVtable},
                      {"errorEnumOf", ErrorEnumOf},
                      {"hasSymbol", HasSymbol}};

}  // namespace

OwnedInfo FindEntry(const std::string& qualified_name) {
  size_t dot = qualified_name.find('.');
  std::string ns = qualified_name.substr(0, dot);
  if (dot == std::string::npos || !g_irepository_is_registered(nullptr, ns.c_str(), nullptr))
    return nullptr;
  return OwnedInfo(
      g_irepository_find_by_name(nullptr, ns.c_str(), qualified_name.c_str() + dot + 1));
}

void* FindSymbol(const std::string& ns, const std::string& symbol) {
  GITypelib* typelib =
      g_irepository_require(nullptr, ns.c_str(), nullptr, GIRepositoryLoadFlags(0), nullptr);
  void* address = nullptr;
  return typelib && g_typelib_symbol(typelib, symbol.c_str(), &address) ? address : nullptr;
}

}  // namespace gio
