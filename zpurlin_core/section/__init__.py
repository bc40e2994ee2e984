"""Cross-sections: shape, gross properties, buckling and catalogues."""
