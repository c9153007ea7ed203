#include "typelib/typelib-json.h"

namespace gio {
namespace {

template <typename Count, typename Get, typename Describe>
std::string Members(GIBaseInfo* owner, Count count, Get get, Describe describe) {
  return JsonList(count(owner), [&](int i) { return describe(OwnedInfo(get(owner, i)).get()); });
}

// Lists what g_<kind>_info_get_n_<many> counts in `info`, and g_<kind>_info_get_<one> gives.
#define MEMBERS(kind, many, one, describe) \
  Members(info, g_##kind##_info_get_n_##many, g_##kind##_info_get_##one, describe)

const char* TransferName(GITransfer transfer) {
  static const char* const names[] = {"none", "container", "full"};
  return names[transfer];
}

const char* TagName(GITypeTag tag) {
  static const char* const names[] = {"void",  "boolean", "int8",     "uint8",  "int16", "uint16",
                                      "int32", "uint32",  "int64",    "uint64", "float", "double",
                                      "gtype", "utf8",    "filename", "array",  "",      "list",
                                      "slist", "hash",    "error",    "unichar"};
  return names[tag];
}

gsize RecordSize(GIBaseInfo* info) {
  return GI_IS_UNION_INFO(info) ? g_union_info_get_size(info) : g_struct_info_get_size(info);
}

bool IsClassStruct(GIBaseInfo* info) {
  return GI_IS_STRUCT_INFO(info) && g_struct_info_is_gtype_struct(info);
}

std::string RecordTypeJson(GIBaseInfo* info, bool pointer) {
  std::string name = QualifiedName(info);
  JsonObject json;
  if (name == "GLib.Bytes") return json.Text("kind", "bytes").Done();
  if (name == "GLib.Variant") return json.Text("kind", "variant").Done();
  if (name == "GObject.Closure") return json.Text("kind", "closure").Done();
  return json.Text("kind", "struct")
      .Text("name", name.c_str())
      .Flag("inline", !pointer && RecordSize(info) > 0)
      .Number("size", RecordSize(info))
      .Flag("boxed", g_registered_type_info_get_type_name(info) != nullptr)
      .Flag("foreign", GI_IS_STRUCT_INFO(info) && g_struct_info_is_foreign(info))
      .Flag("classStruct", IsClassStruct(info))
      .Done();
}

std::string NamedTypeJson(GIBaseInfo* info, bool pointer) {
  JsonObject json;
  switch (g_base_info_get_type(info)) {
    case GI_INFO_TYPE_STRUCT:
    case GI_INFO_TYPE_BOXED:
    case GI_INFO_TYPE_UNION: return RecordTypeJson(info, pointer);
    case GI_INFO_TYPE_OBJECT:
    case GI_INFO_TYPE_INTERFACE: json.Text("kind", "object"); break;
    case GI_INFO_TYPE_CALLBACK:
      // The nameless callback type of a field cannot be looked up.
      if (g_base_info_get_container(info) && !GI_IS_TYPE_INFO(g_base_info_get_container(info)))
        return json.Text("kind", "pointer").Done();
      json.Text("kind", "callback");
      break;
    case GI_INFO_TYPE_ENUM:
    case GI_INFO_TYPE_FLAGS: json.Text("kind", EntryKind(info)); break;
    default: return json.Text("kind", "pointer").Done();
  }
  return json.Text("name", QualifiedName(info).c_str()).Done();
}

std::string TypeJson(GITypeInfo* type);

std::string ParameterJson(GITypeInfo* type, int index) {
  OwnedInfo parameter(g_type_info_get_param_type(type, index));
  return parameter ? TypeJson(parameter.get()) : JsonObject().Text("kind", "pointer").Done();
}

std::string TypeJson(GITypeInfo* type) {
  static const char* const containers[] = {"c", "garray", "ptrarray", "bytearray"};
  GITypeTag tag = g_type_info_get_tag(type);
  bool pointer = g_type_info_is_pointer(type);
  if (tag == GI_TYPE_TAG_INTERFACE)
    return NamedTypeJson(OwnedInfo(g_type_info_get_interface(type)).get(), pointer);

  JsonObject json;
  json.Text("kind", tag == GI_TYPE_TAG_VOID && pointer ? "pointer" : TagName(tag));
  switch (tag) {
    case GI_TYPE_TAG_ARRAY:
      json.Text("container", containers[g_type_info_get_array_type(type)])
          .Raw("element", ParameterJson(type, 0))
          .Index("length", g_type_info_get_array_length(type))
          .Index("fixedSize", g_type_info_get_array_fixed_size(type))
          .Flag("zeroTerminated", g_type_info_is_zero_terminated(type))
          .Flag("inline", !pointer);
      break;
    case GI_TYPE_TAG_GLIST:
    case GI_TYPE_TAG_GSLIST: json.Raw("element", ParameterJson(type, 0)); break;
    case GI_TYPE_TAG_GHASH:
      json.Raw("key", ParameterJson(type, 0)).Raw("element", ParameterJson(type, 1));
      break;
    case GI_TYPE_TAG_VOID:
    case GI_TYPE_TAG_UTF8:
    case GI_TYPE_TAG_FILENAME:
    case GI_TYPE_TAG_ERROR: break;
    default:
      if (pointer) json.Flag("indirect", true);
  }
  return json.Done();
}

JsonObject Named(GIBaseInfo* info) {
  JsonObject json;
  return json.Text("name", g_base_info_get_name(info))
      .Flag("deprecated", g_base_info_is_deprecated(info));
}

std::string ArgumentJson(GIArgInfo* arg) {
  static const char* const directions[] = {"in", "out", "inout"};
  static const char* const scopes[] = {nullptr, "call", "async", "notified", "forever"};
  return JsonObject()
      .Text("name", g_base_info_get_name(arg))
      .Raw("type", TypeJson(OwnedInfo(g_arg_info_get_type(arg)).get()))
      .Text("direction", directions[g_arg_info_get_direction(arg)])
      .Text("transfer", TransferName(g_arg_info_get_ownership_transfer(arg)))
      .Flag("nullable", g_arg_info_may_be_null(arg))
      .Flag("callerAllocates", g_arg_info_is_caller_allocates(arg))
      .Text("scope", scopes[g_arg_info_get_scope(arg)])
      .Index("closure", g_arg_info_get_closure(arg))
      .Index("destroy", g_arg_info_get_destroy(arg))
      .Done();
}

const char* CallableKind(GIBaseInfo* info) {
  if (GI_IS_SIGNAL_INFO(info)) return "signal";
  if (GI_IS_VFUNC_INFO(info)) return "vfunc";
  if (!GI_IS_FUNCTION_INFO(info)) return "callback";
  if (g_function_info_get_flags(info) & GI_FUNCTION_IS_CONSTRUCTOR) return "constructor";
  return g_callable_info_is_method(info) ? "method" : "function";
}

JsonObject Summary(GICallableInfo* info) {
  return Named(info)
      .Text("kind", CallableKind(info))
      .Text("symbol", GI_IS_FUNCTION_INFO(info) ? g_function_info_get_symbol(info) : nullptr);
}

std::string SummaryJson(GICallableInfo* info) { return Summary(info).Done(); }

std::string NameJson(GIBaseInfo* info) { return JsonObject::Quote(QualifiedName(info)); }

std::string PropertyJson(GIPropertyInfo* info) {
  GParamFlags flags = g_property_info_get_flags(info);
  return Named(info)
      .Raw("type", TypeJson(OwnedInfo(g_property_info_get_type(info)).get()))
      .Flag("readable", flags & G_PARAM_READABLE)
      .Flag("writable", flags & G_PARAM_WRITABLE)
      .Flag("constructOnly", flags & G_PARAM_CONSTRUCT_ONLY)
      .Done();
}

std::string FieldJson(GIFieldInfo* info) {
  GIFieldInfoFlags flags = g_field_info_get_flags(info);
  // Some compilers of typelibs record a bogus offset for the members of a union.
  bool in_union = GI_IS_UNION_INFO(g_base_info_get_container(info));
  return Named(info)
      .Raw("type", TypeJson(OwnedInfo(g_field_info_get_type(info)).get()))
      .Number("offset", in_union ? 0 : g_field_info_get_offset(info))
      .Flag("readable", flags & GI_FIELD_IS_READABLE)
      .Flag("writable", flags & GI_FIELD_IS_WRITABLE)
      .Done();
}

std::string ConstantJson(GIConstantInfo* info) {
  return Named(info).Raw("type", TypeJson(OwnedInfo(g_constant_info_get_type(info)).get())).Done();
}

std::string MemberJson(GIValueInfo* info) {
  return Named(info).Number("value", g_value_info_get_value(info)).Done();
}

void AddClass(JsonObject& json, GIObjectInfo* info) {
  OwnedInfo parent(g_object_info_get_parent(info));
  if (parent) json.Raw("parent", NameJson(parent.get()));
  json.Flag("abstract", g_object_info_get_abstract(info))
      .Flag("fundamental", g_object_info_get_fundamental(info))
      .Raw("interfaces", MEMBERS(object, interfaces, interface, NameJson))
      .Raw("functions", MEMBERS(object, methods, method, SummaryJson))
      .Raw("vfuncs", MEMBERS(object, vfuncs, vfunc, SummaryJson))
      .Raw("signals", MEMBERS(object, signals, signal, SummaryJson))
      .Raw("properties", MEMBERS(object, properties, property, PropertyJson))
      .Raw("constants", MEMBERS(object, constants, constant, ConstantJson));
}

void AddInterface(JsonObject& json, GIInterfaceInfo* info) {
  json.Raw("prerequisites", MEMBERS(interface, prerequisites, prerequisite, NameJson))
      .Raw("functions", MEMBERS(interface, methods, method, SummaryJson))
      .Raw("vfuncs", MEMBERS(interface, vfuncs, vfunc, SummaryJson))
      .Raw("signals", MEMBERS(interface, signals, signal, SummaryJson))
      .Raw("properties", MEMBERS(interface, properties, property, PropertyJson))
      .Raw("constants", MEMBERS(interface, constants, constant, ConstantJson));
}

void AddRecord(JsonObject& json, GIBaseInfo* info) {
  json.Number("size", RecordSize(info)).Flag("classStruct", IsClassStruct(info));
  if (GI_IS_UNION_INFO(info))
    json.Raw("functions", MEMBERS(union, methods, method, SummaryJson))
        .Raw("fields", MEMBERS(union, fields, field, FieldJson));
  else
    json.Raw("functions", MEMBERS(struct, methods, method, SummaryJson))
        .Raw("fields", MEMBERS(struct, fields, field, FieldJson));
}

void AddEnum(JsonObject& json, GIEnumInfo* info) {
  json.Text("errorDomain", g_enum_info_get_error_domain(info))
      .Raw("members", MEMBERS(enum, values, value, MemberJson))
      .Raw("functions", MEMBERS(enum, methods, method, SummaryJson));
}

}  // namespace

std::string QualifiedName(GIBaseInfo* info) {
  return std::string(g_base_info_get_namespace(info)) + '.' + g_base_info_get_name(info);
}

const char* EntryKind(GIBaseInfo* info) {
  switch (g_base_info_get_type(info)) {
    case GI_INFO_TYPE_FUNCTION: return "function";
    case GI_INFO_TYPE_CALLBACK: return "callback";
    case GI_INFO_TYPE_STRUCT:
    case GI_INFO_TYPE_UNION: return "record";
    case GI_INFO_TYPE_ENUM: return "enum";
    case GI_INFO_TYPE_FLAGS: return "flags";
    case GI_INFO_TYPE_OBJECT: return "class";
    case GI_INFO_TYPE_INTERFACE: return "interface";
    case GI_INFO_TYPE_CONSTANT: return "constant";
    default: return "other";
  }
}

std::string CallableJson(GICallableInfo* info) {
  JsonObject json = Summary(info);
  if (g_callable_info_is_method(info)) {
    json.Raw("receiver", NamedTypeJson(g_base_info_get_container(info), true));
    json.Flag("consumesReceiver",
              !GI_IS_SIGNAL_INFO(info) &&
                  g_callable_info_get_instance_ownership_transfer(info) == GI_TRANSFER_EVERYTHING);
  }
  std::string returns =
      JsonObject()
          .Raw("type", TypeJson(OwnedInfo(g_callable_info_get_return_type(info)).get()))
          .Text("transfer", TransferName(g_callable_info_get_caller_owns(info)))
          .Flag("nullable", g_callable_info_may_return_null(info))
          .Flag("skip", g_callable_info_skip_return(info))
          .Done();
  if (GI_IS_SIGNAL_INFO(info))
    json.Flag("detailed", g_signal_info_get_flags(info) & G_SIGNAL_DETAILED);
  return json.Flag("throws", g_callable_info_can_throw_gerror(info))
      .Raw("args", MEMBERS(callable, args, arg, ArgumentJson))
      .Raw("returns", returns)
      .Done();
}

std::string EntryJson(GIBaseInfo* info) {
  JsonObject json = Named(info);
  json.Text("namespace", g_base_info_get_namespace(info)).Text("kind", EntryKind(info));
  if (GI_IS_REGISTERED_TYPE_INFO(info))
    json.Text("typeName", g_registered_type_info_get_type_name(info));
  if (GI_IS_OBJECT_INFO(info)) AddClass(json, info);
  if (GI_IS_INTERFACE_INFO(info)) AddInterface(json, info);
  if (GI_IS_STRUCT_INFO(info) || GI_IS_UNION_INFO(info)) AddRecord(json, info);
  if (GI_IS_ENUM_INFO(info)) AddEnum(json, info);
  if (GI_IS_CONSTANT_INFO(info))
    json.Raw("type", TypeJson(OwnedInfo(g_constant_info_get_type(info)).get()));
  return json.Done();
}

}  // namespace gio
