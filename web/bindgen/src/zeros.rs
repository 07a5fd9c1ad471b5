//! Leaves long runs of zeros out of the file. They compress well, but a browser still has to unpack and copy them.

use std::error::Error;
use walrus::ir::Value;
use walrus::{ConstExpr, DataId, DataKind, ModuleData};

const BLOCK: usize = 4096;

/// Splits a segment around its empty blocks. Memory starts as zeros, so the app finds the same bytes there.
pub fn leave_out(data: &mut ModuleData, segment: DataId) -> Result<(), Box<dyn Error>> {
    let DataKind::Active { memory, offset: ConstExpr::Value(Value::I32(start)) } = data.get(segment).kind
    else {
        return Err("the app's data no longer has a fixed address".into());
    };
    let bytes = std::mem::take(&mut data.get_mut(segment).value);
    data.delete(segment);
    for (index, block) in bytes.chunks(BLOCK).enumerate() {
        if block.iter().any(|&byte: &u8| byte != 0) {
            let offset = ConstExpr::Value(Value::I32(start + i32::try_from(index * BLOCK)?));
            data.add(DataKind::Active { memory, offset }, block.to_vec());
        }
    }
    Ok(())
}
