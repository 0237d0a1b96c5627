// Stands for the packages behind pdfkit's own font loading, text layout and images, which take most of its load time.
function leftOut() {
  throw new Error('This part of pdfkit is left out of the build.');
}

export { leftOut as create, leftOut as LineBreaker, leftOut as default };
