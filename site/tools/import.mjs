// ./run import FILE… -o DIR: `kijun import` with its options, for PDFs too.
import { importFiles } from "./command.mjs";
import { PdfReader } from "./pdf_reader.mjs";

const reader = new PdfReader();
const { status, stdout, stderr } = await importFiles(process.argv.slice(2), reader).finally(() => reader.close());
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
