// Typelib records as the JSON that lib/model/metadata.ts declares.
#pragma once

#include <string>

#include "core/glib-owners.h"

namespace gio {

// Typelibs hold only identifiers, so nothing here needs escaping.
class JsonObject {
 public:
  JsonObject& Raw(const char* key, const std::string& json) {
    text_.append(text_.empty() ? "{\"" : ",\"").append(key).append("\":").append(json);
    return *this;
  }
  JsonObject& Text(const char* key, const char* value) {
    return value ? Raw(key, Quote(value)) : *this;
  }
  JsonObject& Flag(const char* key, bool value) { return Raw(key, value ? "true" : "false"); }
  JsonObject& Number(const char* key, gint64 value) { return Raw(key, std::to_string(value)); }
  JsonObject& Index(const char* key, int value) { return value < 0 ? *this : Number(key, value); }
  std::string Done() const { return text_.empty() ? "{}" : text_ + '}'; }

  static std::string Quote(const std::string& text) { return '"' + text + '"'; }

 private:
  std::string text_;
};

template <typename Describe>
std::string JsonList(int count, Describe describe) {
  std::string text = "[";
  for (int i = 0; i < count; i++) text.append(i ? "," : "").append(describe(i));
  return text + ']';
}

// "Gio.File"
std::string QualifiedName(GIBaseInfo* info);
const char* EntryKind(GIBaseInfo* info);
std::string CallableJson(GICallableInfo* info);
std::string EntryJson(GIBaseInfo* info);

}  // namespace gio
