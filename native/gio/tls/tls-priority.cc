// Asks the GnuTLS that glib-networking has loaded what its names and priority strings mean. It is
// looked up at run time, so that building and loading the addon need no GnuTLS.
#include <dlfcn.h>

#include "core/exports.h"
#include "core/runtime.h"

namespace gio {
namespace {

// GNUTLS_PRIORITY_INIT_DEF_APPEND
constexpr unsigned kAppendToDefault = 1;

template <typename Signature>
Signature* GnuTls(const std::string& name) {
  static void* library = dlopen("libgnutls.so.30", RTLD_LAZY | RTLD_NOLOAD);
  void* function = library ? dlsym(library, ("gnutls_" + name).c_str()) : nullptr;
  if (!function) throw Napi::Error::New(Env(), "The TLS backend has no gnutls_" + name);
  return reinterpret_cast<Signature*>(function);
}

// Each kind of algorithm, with the word for it in GnuTLS's functions.
constexpr std::pair<const char*, const char*> kKinds[] = {
    {"versions", "protocol"}, {"ciphers", "cipher"}, {"keyExchanges", "kx"},
    {"macs", "mac"},          {"groups", "group"},   {"signatures", "sign"}};

Napi::Array NamesOf(const std::string& word, const unsigned* ids, int count) {
  auto name_of = GnuTls<const char*(unsigned)>(word + "_get_name");
  Napi::Array names = Napi::Array::New(Env());
  for (int i = 0; i < count; i++)
    if (const char* name = name_of(ids[i])) names.Set(names.Length(), name);
  return names;
}

Napi::Value KnownAlgorithms(const Napi::CallbackInfo&) {
  Napi::Object known = Napi::Object::New(Env());
  for (auto [kind, word] : kKinds) {
    const unsigned* ids = GnuTls<const unsigned*()>(std::string(word) + "_list")();
    int count = 0;
    while (ids[count]) count++;
    known.Set(kind, NamesOf(word, ids, count));
  }
  return known;
}

Napi::Value ExpandPriority(const Napi::CallbackInfo& info) {
  std::string text = info[0].As<Napi::String>();
  void* parsed = nullptr;
  if (GnuTls<int(void**, const char*, const char**, unsigned)>("priority_init2")(
          &parsed, text.c_str(), nullptr, info[1].ToBoolean() ? kAppendToDefault : 0))
    return {};
  std::unique_ptr<void, void (*)(void*)> priority(parsed, GnuTls<void(void*)>("priority_deinit"));
  Napi::Object enabled = Napi::Object::New(Env());
  for (auto [kind, word] : kKinds) {
    const unsigned* ids = nullptr;
    int count = GnuTls<int(void*, const unsigned**)>("priority_" + std::string(word) + "_list")(
        parsed, &ids);
    enabled.Set(kind, NamesOf(word, ids, count));
  }
  return enabled;
}

Napi::Value GnuTlsConfigFile(const Napi::CallbackInfo&) {
  const char* path = GnuTls<const char*()>("get_system_config_file")();
  return path ? Napi::String::New(Env(), path) : Env().Undefined();
}

const Exports exports{{"knownAlgorithms", KnownAlgorithms},
                      {"expandPriority", ExpandPriority},
                      {"gnuTlsConfigFile", GnuTlsConfigFile}};

}  // namespace
}  // namespace gio
