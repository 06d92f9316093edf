declare module 'lerc' {
  const Lerc: {
    decode(
      blob: ArrayBufferLike,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: ArrayBufferView[]; mask?: Uint8Array | null };
  };
  export default Lerc;
}
