macro_rules! little_endian {
    ($t:ty, $to:ident, $from:ident) => {
        pub fn $to(value: $t) -> Vec<u8> {
            value.to_le_bytes().to_vec()
        }

        pub fn $from(bytes: &[u8]) -> $t {
            <$t>::from_le_bytes(std::convert::TryInto::try_into(bytes).unwrap())
        }
    };
}

little_endian!(u16, u16_to_le_bytes, u16_from_le_bytes);
little_endian!(u32, u32_to_le_bytes, u32_from_le_bytes);
little_endian!(u64, u64_to_le_bytes, u64_from_le_bytes);
little_endian!(u128, u128_to_le_bytes, u128_from_le_bytes);
