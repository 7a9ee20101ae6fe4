//! The native method of `boxes.java`.

use jni::errors::{Result, ThrowRuntimeExAndDefault};
use jni::objects::{JClass, JIntArray, ReleaseMode};
use jni::strings::JNIString;
use jni::sys::{jint, jlong};
use jni::{Env, EnvUnowned, jni_str};

/// The least total. It throws `IllegalArgumentException` if the arguments describe no task.
#[unsafe(no_mangle)]
pub extern "system" fn Java_boxes_solve<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
    count: jint,
    capacity: jint,
    length: jint,
    positions: JIntArray<'local>,
) -> jlong {
    env.with_env(|env| match solve(env, count, capacity, length, &positions)? {
        Ok(total) => Ok(total),
        Err(message) => {
            let class = jni_str!("java/lang/IllegalArgumentException");
            env.throw_new(class, JNIString::from(message)).map(|()| 0)
        }
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

/// The total, or why the arguments are refused.
fn solve(
    env: &Env<'_>,
    count: jint,
    capacity: jint,
    length: jint,
    positions: &JIntArray<'_>,
) -> Result<std::result::Result<jlong, String>> {
    if positions.is_null() {
        return Ok(Err("the array of positions is null".into()));
    }
    // SAFETY: the elements are only read, and no JNI call is made while they are held.
    let all = unsafe { positions.get_elements_critical(env, ReleaseMode::NoCopyBack) }?;
    let Some(positions) = usize::try_from(count).ok().and_then(|count| all.get(..count)) else {
        return Ok(Err(format!("N is {count}; expected 0 to {}, the array's length", all.len())));
    };
    let total = ringroute::delivery(capacity.max(0) as u64, length.max(0) as u32, positions);
    // Fewer than 2^31 trips, each shorter than 2^31: the total fits.
    Ok(total.map(|total| total as jlong).map_err(|error| error.to_string()))
}
