// The build replaces the declarations of the files in this folder with imports of deep paths. A compiler that writes a
// library's declarations can name a type by such a path, as it does in RxJS, only if the path is in its program.
export {};
