# Writes embedded_files.cpp: each file of assets.list, as a string literal. The place data lies in the
# build folder, and the rest under ROOT.
file(READ assets.list paths)
string(STRIP "${paths}" paths)
set(entries "")
foreach(path IN LISTS paths)
  if(path MATCHES "^places/")
    file(READ "${path}" text)
  else()
    file(READ "${ROOT}/${path}" text)
  endif()
  string(APPEND entries "      {\"${path}\"sv, R\"kijun_asset(${text})kijun_asset\"sv},\n")
endforeach()
file(WRITE embedded_files.cpp "#include \"core/cli/embedded.h\"

const std::vector<kijun::cli::EmbeddedFile>& kijun::cli::embedded_files() {
  using namespace std::string_view_literals;
  static const std::vector<EmbeddedFile> files = {
${entries}  };
  return files;
}
")
