#include "web/app/webgl.h"

#include <GLES2/gl2.h>
#include <SDL.h>
#include <emscripten/html5.h>

#include <algorithm>
#include <cstddef>

namespace kijun::web {
namespace {

constexpr char kVertexShader[] = R"(
uniform vec2 size;
attribute vec4 place, color;
varying vec2 texel;
varying vec4 ink;
void main() {
  texel = place.zw;
  ink = color;
  gl_Position = vec4((place.xy / size - 0.5) * vec2(2, -2), 0, 1);
})";

// A phone's medium precision cannot tell the texels of a large atlas apart.
constexpr char kFragmentShader[] = R"(
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
uniform sampler2D atlas;
varying vec2 texel;
varying vec4 ink;
void main() { gl_FragColor = vec4(ink.rgb, ink.a * texture2D(atlas, texel).a); })";

enum Attribute : GLuint { kPlace, kColor };

// OpenGL takes an offset into a buffer as a pointer.
const void* offset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }  // NOLINT(performance-no-int-to-ptr)

// 0 if it fails.
GLuint link_program() {
  const GLuint program = glCreateProgram();
  const auto attach = [&](GLenum type, const char* source) {
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  };
  attach(GL_VERTEX_SHADER, kVertexShader);
  attach(GL_FRAGMENT_SHADER, kFragmentShader);
  glBindAttribLocation(program, kPlace, "place");
  glBindAttribLocation(program, kColor, "color");
  glLinkProgram(program);
  GLint linked = 0;
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  return linked ? program : 0;
}

// Nothing else draws here, so all is bound once.
void bind_all() {
  GLuint buffers[2] = {}, texture = 0;
  glGenBuffers(2, buffers);
  glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
  glVertexAttribPointer(kPlace, 4, GL_FLOAT, GL_FALSE, sizeof(ui::Vertex), nullptr);
  glVertexAttribPointer(kColor, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(ui::Vertex), offset(offsetof(ui::Vertex, color)));
  glEnableVertexAttribArray(kPlace);
  glEnableVertexAttribArray(kColor);
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

}  // namespace

std::unique_ptr<WebGl> WebGl::open() {
  auto gl = std::make_unique<WebGl>();
  if (SDL_VideoInit(nullptr) != 0) return nullptr;
  gl->window_ = SDL_CreateWindow(nullptr, 0, 0, 1, 1, SDL_WINDOW_OPENGL);
  if (gl->window_) gl->context_ = SDL_GL_CreateContext(gl->window_);
  if (!gl->context_) return nullptr;
  if (!emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), "OES_element_index_uint"))
    return nullptr;
  const GLuint program = link_program();
  if (program == 0) return nullptr;
  glUseProgram(program);
  gl->size_uniform_ = glGetUniformLocation(program, "size");
  bind_all();
  return gl;
}

// The buffers, the texture and the program go with the canvas.
WebGl::~WebGl() {
  if (context_) SDL_GL_DeleteContext(context_);
  if (window_) SDL_DestroyWindow(window_);
}

void WebGl::resize(int width, int height) {
  SDL_SetWindowSize(window_, width, height);
  glViewport(0, 0, width, height);
  glUniform2f(size_uniform_, static_cast<float>(width), static_cast<float>(height));
}

// WebGL 1 cannot take part of a row out of a wider picture, so whole rows are sent.
void WebGl::upload(ui::Atlas& atlas) {
  int top = atlas.side, bottom = 0;
  for (const ui::Glyph& glyph : atlas.dirty) {
    top = std::min<int>(top, glyph.y);
    bottom = std::max(bottom, glyph.y + glyph.height);
  }
  if (atlas_generation_ != atlas.generation) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, atlas.side, atlas.side, 0, GL_ALPHA, GL_UNSIGNED_BYTE, nullptr);
    top = 0;
    bottom = atlas.rows_used;
  }
  if (top < bottom) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, top, atlas.side, bottom - top, GL_ALPHA, GL_UNSIGNED_BYTE,
                    &atlas.coverage[static_cast<size_t>(top) * atlas.side]);
  }
  atlas_generation_ = atlas.generation;
  atlas.dirty.clear();
}

void WebGl::draw(const ui::Picture& picture) {
  upload(*picture.atlas);
  const auto channel = [&](int shift) { return static_cast<float>(picture.background >> shift & 0xFF) / 0xFF; };
  glScissor(0, 0, picture.width, picture.height);
  glClearColor(channel(0), channel(8), channel(16), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  const auto send = [](GLenum target, auto items) {
    glBufferData(target, static_cast<GLsizeiptr>(items.size_bytes()), items.data(), GL_STREAM_DRAW);
  };
  send(GL_ARRAY_BUFFER, picture.vertices);
  send(GL_ELEMENT_ARRAY_BUFFER, picture.indices);
  for (const ui::Batch& batch : picture.batches) {
    glScissor(batch.left, picture.height - batch.bottom, batch.right - batch.left, batch.bottom - batch.top);
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.count), GL_UNSIGNED_INT,
                   offset(batch.first * sizeof(uint32_t)));
  }
}

}  // namespace kijun::web
