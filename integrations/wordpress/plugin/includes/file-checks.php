<?php
/**
 * Tells whether an uploaded file is what its name says. Each check returns what is wrong, or null.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

/** Text without its byte-order mark and padding, decoded if it is UTF-16 or UTF-32. The element reads all of these. */
function decode_text( string $bytes ): string {
	// By the mark, else by the zeros of the first character, which in code is ASCII.
	$encodings = array(
		'UTF-32LE' => '/^(\xff\xfe|[^\0]\0)\0\0/',
		'UTF-32BE' => '/^\0\0(\xfe\xff|\0[^\0])/',
		'UTF-16LE' => '/^(\xff\xfe|[^\0]\0)/',
		'UTF-16BE' => '/^(\xfe\xff|\0[^\0])/',
	);
	foreach ( $encodings as $encoding => $start ) {
		if ( preg_match( $start, $bytes ) && function_exists( 'iconv' ) ) {
			// It warns of bytes that are not in this encoding, which are then judged as they are.
			$bytes = @iconv( $encoding, 'UTF-8', $bytes ) ?: $bytes;
			break;
		}
	}
	return rtrim( preg_replace( '/^(\xef\xbb\xbf)+/', '', $bytes ), "\0\x1a" );
}

/** A server that does not know `.glsl` leaves a browser to guess the type, so the file must not pass for a web page. */
function glsl_fault( string $bytes ): ?string {
	$code = decode_text( $bytes );
	if ( preg_match( '/[\x00-\x08\x0e-\x19\x1c-\x1f]/', $code ) ) {
		return __( 'This .glsl file is not text. Save the shader as plain text.', 'shader-canvas' );
	}
	if ( preg_match( '/^\s*<|<\?php|<!doctype\s|<(html|script)[\s>]/i', $code ) ) {
		return __( 'This .glsl file holds HTML or PHP. Upload the shader’s code alone.', 'shader-canvas' );
	}
	if ( ! preg_match( '/\b(void|float|int|bool|[iub]?vec[234]|mat[234])[\s\x80-\xff]+\w|#\s*(define|include)\b/', $code ) ) {
		return __( 'This .glsl file holds no GLSL: it declares nothing, such as a mainImage function.', 'shader-canvas' );
	}
	return null;
}

/** Shadertoy's JSON is one shader or a list of them, either of which may be wrapped. */
function json_fault( string $bytes ): ?string {
	$root = json_decode( decode_text( $bytes ), true, 64, JSON_INVALID_UTF8_IGNORE );
	if ( JSON_ERROR_NONE !== json_last_error() ) {
		/* translators: %s: PHP's own words for the fault, such as "Syntax error". */
		return sprintf( __( 'This .json file is not valid JSON (%s). Export the shader again.', 'shader-canvas' ), json_last_error_msg() );
	}
	$bundle = $root['shaders'] ?? $root;
	foreach ( wp_is_numeric_array( $bundle ) ? $bundle : array( $bundle ) as $entry ) {
		if ( is_array( ( $entry['Shader'] ?? $entry )['renderpass'] ?? null ) ) {
			return null;
		}
	}
	return __( 'This .json file is not a Shadertoy export: it has no “renderpass” list.', 'shader-canvas' );
}

/** Only the header is looked at. */
function hdr_fault( string $bytes ): ?string {
	$header = substr( $bytes, 0, 65536 );
	if ( preg_match( '/^(\xef\xbb\xbf)?#\?/', $header ) && preg_match( '/^[ \t]*[+-][XY][ \t]+\d+[ \t]+[+-][XY][ \t]+\d+/m', $header ) ) {
		return null;
	}
	return __( 'This .hdr file is not a Radiance picture: it must start with “#?RADIANCE” and give its size.', 'shader-canvas' );
}

/** The fault of a `glsl`, `json` or `hdr` file. */
function content_fault( string $extension, string $bytes ): ?string {
	return ( __NAMESPACE__ . "\\{$extension}_fault" )( $bytes );
}
