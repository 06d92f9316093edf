import { DoubleSide, ShaderMaterial, Vector2, Vector3 } from 'three';

/** Ramps of five and of six colours both fall on these stops. */
export const STOPS = 21;
/** Stands for a triangle that has no value, since shaders cannot be trusted with NaN. */
export const NO_VALUE = -1e30;

const vertexShader = /* glsl */ `
  uniform vec2 range;
  uniform bool byHeight;
  uniform float edgeLimit;
  attribute vec2 facts; // The triangle's value, and its longest edge.
  varying vec3 seen;
  varying vec3 weights;
  varying float share;
  varying float unknown;
  varying float tooLong;

  void main() {
    int corner = gl_VertexID % 3;
    weights = vec3(corner == 0, corner == 1, corner == 2);
    unknown = float(!byHeight && facts.x < -1e29);
    float value = byHeight || unknown > 0.0 ? position.z : facts.x;
    share = range.y > range.x ? (value - range.x) / (range.y - range.x) : 0.5;
    tooLong = float(facts.y > edgeLimit);
    seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(seen, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform vec3 ramp[STOPS];
  uniform vec3 sun;
  uniform float levelLight;
  uniform float relief;
  uniform float edges;
  uniform float density;
  varying vec3 seen;
  varying vec3 weights;
  varying float share;
  varying float unknown;
  varying float tooLong;

  vec3 rampColour() {
    float place = clamp(share, 0.0, 0.9999) * float(STOPS - 1);
    return mix(ramp[int(place)], ramp[int(place) + 1], fract(place));
  }

  // Lines keep their width on screen, and fade as a triangle shrinks so that a dense mesh never turns black.
  float ink() {
    vec3 across = dFdx(weights);
    vec3 down = dFdy(weights);
    vec3 perPixel = sqrt(across * across + down * down);
    vec3 pixels = weights / perPixel;
    float toEdge = min(pixels.x, min(pixels.y, pixels.z));
    float inradius = 1.0 / (density * (perPixel.x + perPixel.y + perPixel.z));
    float strength = 0.38 * smoothstep(0.4, 2.6, inradius) + 0.4 * smoothstep(2.6, 14.0, inradius);
    return strength * clamp(0.45 * density + 0.5 - toEdge, 0.0, 1.0);
  }

  void main() {
    vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
    // Level ground has the legend's own colour; slopes go toward a cool shade or a warm white.
    float facing = relief * (dot(normal, sun) - levelLight);
    vec3 ground = mix(mix(rampColour(), vec3(0.6), unknown), vec3(0.9, 0.36, 0.3), 0.6 * tooLong);
    ground = facing < 0.0
      ? ground * mix(vec3(1.0), vec3(0.36, 0.41, 0.48), 1.0 - exp(2.2 * facing))
      : mix(ground, vec3(1.0, 0.99, 0.92), 0.9 * facing);
    gl_FragColor = vec4(mix(ground, vec3(0.02, 0.06, 0.09), edges * ink()), 1.0);
  }
`;

/** Flat-shaded ground with its edges, in one pass. It needs three vertices for each triangle. */
export function groundMaterial(): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    side: DoubleSide,
    // Sets the ground back by the half-width of a line, so that lines on it are not cut into.
    polygonOffset: true,
    polygonOffsetUnits: 4,
    defines: { STOPS },
    uniforms: {
      ramp: { value: [] },
      range: { value: new Vector2() },
      byHeight: { value: true },
      edgeLimit: { value: 0 },
      relief: { value: 1 },
      sun: { value: new Vector3() },
      levelLight: { value: 1 },
      edges: { value: 1 },
      density: { value: 1 },
    },
  });
}

/** Round dots of one size on screen. */
export function dotMaterial(): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: /* glsl */ `
      uniform float size;
      void main() {
        gl_PointSize = size;
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      }
    `,
    fragmentShader: /* glsl */ `
      void main() {
        if (length(gl_PointCoord - 0.5) > 0.5) discard;
        gl_FragColor = vec4(0.05, 0.1, 0.14, 1.0);
      }
    `,
    uniforms: { size: { value: 1 } },
  });
}
