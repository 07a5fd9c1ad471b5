//! Readies the app's WebAssembly for a page, and writes the JavaScript that loads it: `clipspace-bindgen APP.wasm FOLDER`.

mod fonts;
mod zeros;

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, wasm, folder]: [String; 3] =
        std::env::args().collect::<Vec<String>>().try_into().map_err(|_| "give a .wasm file and a folder")?;
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(wasm).web(true)?.typescript(false).remove_name_section(true);
    let mut output = bindgen.generate_output()?;
    let data = &mut output.wasm_mut().data;
    let constants = data.iter().max_by_key(|segment| segment.value.len()).ok_or("the app has no data")?.id();
    fonts::trim(&mut data.get_mut(constants).value)?;
    zeros::leave_out(data, constants)?;
    Ok(output.emit(folder)?)
}
