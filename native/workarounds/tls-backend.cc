// Sets up TLS in ways that depend on how glib-networking works inside.
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>

#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/call-frame.h"
#include "core/exports.h"

namespace gio {
namespace {

Napi::Value Adopt(void* object, GError* error) {
  OwnedObject<> owned(G_OBJECT(object));
  if (error) throw Napi::Error(Env(), ErrorToJs(OwnedError(error).get()));
  return WrapObject(owned.get());
}

// A session's memory is freed only with its wrapper, which looks tiny to V8. This weight, set on
// the high side, has V8 collect closed connections by the hundred and not by the thousand.
constexpr int64_t kConnectionWeight = 256 << 10;

void AddWeight(const Napi::Value& wrapper) {
  Napi::MemoryManagement::AdjustExternalMemory(Env(), kConnectionWeight);
  FreeWith(wrapper, nullptr, [](gpointer) {
    int64_t total;
    napi_adjust_external_memory(runtime.env, -kConnectionWeight, &total);
  });
}

// Newer backends cache a session under the server identity given at construction, ignoring the
// client's certificate. So that no client resumes as another, this identity includes both.
GSocketConnectable* SessionIdentity(void* server, void* certificate) {
  OwnedMemory<char> name(g_socket_connectable_to_string(G_SOCKET_CONNECTABLE(server)));
  char* pem = nullptr;
  if (certificate) g_object_get(certificate, "certificate-pem", &pem, nullptr);
  OwnedMemory<char> owned_pem(pem), both(g_strconcat(name.get(), " ", pem, nullptr));
  return g_network_address_new(both.get(), 0);
}

// Gio's constructors take no database, and so may load all of the system's CAs each time.
Napi::Value NewConnection(const Napi::CallbackInfo& info) {
  void* base = PointerOf(info[0]);
  void* database = PointerOf(info[1]);
  void* certificate = PointerOf(info[2]);
  void* identity = PointerOf(info[3]);
  bool is_stream = G_IS_IO_STREAM(base);
  auto type_of = is_stream ? (identity ? g_tls_backend_get_client_connection_type
                                       : g_tls_backend_get_server_connection_type)
                           : (identity ? g_tls_backend_get_dtls_client_connection_type
                                       : g_tls_backend_get_dtls_server_connection_type);
  GError* error = nullptr;
  // glib-networking unrefs a null pointer here, as in Gio.DtlsClientConnection.new.
  CallFrame frame(CallFrame::kCall, "g_object_unref:");
  OwnedObject<GSocketConnectable> session(identity ? SessionIdentity(identity, certificate)
                                                   : nullptr);
  void* connection = g_object_new(type_of(g_tls_backend_get_default()),
                                  is_stream ? "base-io-stream" : "base-socket", base, "database",
                                  database, "certificate", certificate,
                                  identity ? "server-identity" : nullptr, session.get(), nullptr);
  if (identity) g_object_set(connection, "server-identity", identity, nullptr);
  g_initable_init(G_INITABLE(connection), nullptr, &error);
  Napi::Value wrapper = Adopt(connection, error);
  if (frame.Failed()) frame.Raise("Opening a secure connection");
  AddWeight(wrapper);
  return wrapper;
}

// A database reads its CAs from a path more than once, so it gets a memfd that lives as long.
Napi::Value NewDatabase(const Napi::CallbackInfo& info) {
  std::string pem = info[0].As<Napi::String>();
  int fd = memfd_create("node-gio-ca", MFD_CLOEXEC);
  auto release = [](gpointer data) { close(GPOINTER_TO_INT(data)); };
  std::unique_ptr<void, GDestroyNotify> file(GINT_TO_POINTER(fd), release);
  GError* error = nullptr;
  if (fd < 0 || write(fd, pem.data(), pem.size()) != static_cast<ssize_t>(pem.size())) {
    int code = errno;
    return Adopt(nullptr, g_error_new(G_IO_ERROR, g_io_error_from_errno(code),
                                      "Cannot keep the CA certificates: %s", g_strerror(code)));
  }
  GTlsDatabase* database =
      g_tls_file_database_new(("/proc/self/fd/" + std::to_string(fd)).c_str(), &error);
  if (database) g_object_set_data_full(G_OBJECT(database), "node-gio-ca", file.release(), release);
  return Adopt(database, error);
}

// The backend reads its priority string when the parent of this class is initialised.
GType ClientType() { return g_tls_backend_get_client_connection_type(g_tls_backend_get_default()); }

Napi::Value IsBackendConfigured(const Napi::CallbackInfo&) {
  return Napi::Boolean::New(Env(), g_type_class_peek(g_type_parent(ClientType())) != nullptr);
}

Napi::Value ConfigureBackend(const Napi::CallbackInfo&) {
  g_type_class_ref(ClientType());
  return {};
}

const Exports exports{{"newConnection", NewConnection},
                      {"newDatabase", NewDatabase},
                      {"isBackendConfigured", IsBackendConfigured},
                      {"configureBackend", ConfigureBackend}};

}  // namespace
}  // namespace gio
